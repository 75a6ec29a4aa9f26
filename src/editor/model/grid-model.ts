import { clamp } from '../../virtual/scroll-window.js';
import { isDone, type CellReview } from './review.js';
import type { TableModel } from './table-model.js';

export interface RowFilter {
  /** Sought in ids and texts, whatever the case. */
  query: string;
  show: 'all' | 'missing' | 'faulty';
  /** The one locale to show beside the default, and to which `show` applies. */
  locale: string | null;
}

/** A place in the grid. No id is the header row, and no locale is the column of ids. */
export interface Position {
  readonly id: string | null;
  readonly locale: string | null;
}

const NO_FILTER: RowFilter = { query: '', show: 'all', locale: null };

const CELL_TESTS = {
  missing: (cell: CellReview) => !isDone(cell),
  faulty: (cell: CellReview) => cell.faults.length > 0,
};

/** The rows and columns that pass the filter, and the cell that is active among them. */
export class GridModel {
  rows: readonly string[] = [];
  columns: readonly string[] = [];
  filter: Readonly<RowFilter> = NO_FILTER;
  /** Indexes into `rows` and `columns`, in which -1 is the header. */
  row = -1;
  column = -1;

  readonly #model: TableModel;
  #indexes = new Map<string, number>();
  #hasMoved = false;

  constructor(model: TableModel) {
    this.#model = model;
    this.refresh();
  }

  get active(): Position {
    return { id: this.rows[this.row] ?? null, locale: this.columns[this.column] ?? null };
  }

  indexOf(id: string): number {
    return this.#indexes.get(id) ?? -1;
  }

  setFilter(change: Partial<RowFilter>): void {
    this.filter = { ...this.filter, ...change };
    this.#select(null);
  }

  /** Follows the table. The active row stays, even if an edit has made it fail the filter. */
  refresh(): void {
    this.#select(this.active.id);
  }

  /** Goes as near to these indexes as the grid allows. */
  moveTo(row: number, column: number): void {
    this.#hasMoved = true;
    this.#place(row, column);
  }

  /** Goes to a cell, and lifts as much of the filter as hides it. */
  goTo({ id, locale }: Position): void {
    this.refresh();
    if (locale !== null && !this.columns.includes(locale)) this.setFilter({ locale: null });
    if (id !== null && this.indexOf(id) < 0) this.setFilter({ query: '', show: 'all' });
    this.moveTo(id === null ? -1 : this.indexOf(id), this.columns.indexOf(locale ?? ''));
  }

  #select(keptId: string | null): void {
    const { id, locale } = this.active;
    const { locales, defaultLocale } = this.#model.table;
    if (!locales.includes(this.filter.locale ?? '')) this.filter = { ...this.filter, locale: null };
    const only = this.filter.locale;
    this.columns = locales.filter((tag) => !only || tag === only || tag === defaultLocale);

    const rows = this.#matchingRows(keptId);
    if (rows !== this.rows) this.#indexes = new Map(rows.map((key, index) => [key, index]));
    this.rows = rows;

    // If the active row or column is gone, the one that moves up takes over.
    const row = id === null ? this.row : (this.#indexes.get(id) ?? this.row);
    const column = this.columns.indexOf(locale ?? '');
    this.#place(this.#hasMoved ? row : 0, column < 0 ? this.column : column);
  }

  #place(row: number, column: number): void {
    this.row = clamp(row, -1, this.rows.length - 1);
    this.column = clamp(column, -1, this.columns.length - 1);
  }

  #matchingRows(keptId: string | null): readonly string[] {
    const { table, review } = this.#model;
    const { show, locale } = this.filter;
    const query = this.filter.query.trim();
    if (!query && show === 'all') return table.ids;

    const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'iu');
    const hasQuery = (id: string): boolean =>
      pattern.test(id) ||
      this.columns.some((tag) => pattern.test(table.entry(id, tag)?.text ?? ''));
    const judged = locale ? [locale] : this.columns;
    const isWanted = (id: string): boolean =>
      show === 'all' || judged.some((tag) => CELL_TESTS[show](review.cell(id, tag)));
    const candidates = show === 'all' ? table.ids : review.atHand(table.ids);
    return candidates.filter((id) => id === keptId || (hasQuery(id) && isWanted(id)));
  }
}
