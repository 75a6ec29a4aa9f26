import { ancestors } from '../../locale/match.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import { findFaults, type MessageFault } from '../../strings/message-faults.js';
import type { Table } from './table.js';

/** A cell is `inherited` if it needs no text of its own, as in `de-CH` where `de` has one. */
export type CellState = 'translated' | 'inherited' | 'untranslated' | 'missing';

export interface CellReview {
  readonly state: CellState;
  readonly faults: readonly MessageFault[];
}

export interface Progress {
  done: number;
  faulty: number;
}

type RowReview = ReadonlyMap<string, CellReview>;

const FEW_ROWS = 500;

const FAULTLESS = {
  translated: { state: 'translated', faults: [] },
  inherited: { state: 'inherited', faults: [] },
  untranslated: { state: 'untranslated', faults: [] },
  missing: { state: 'missing', faults: [] },
} as const;

export const isDone = ({ state }: CellReview): boolean =>
  state === 'translated' || state === 'inherited';

/**
 * Which cells are missing or faulty, and how far each locale is. A row is reviewed when it is asked
 * for and kept until it changes, so a keystroke costs one row whatever the size of the table.
 */
export class Review {
  readonly #table: Table;
  readonly #rows = new Map<string, RowReview>();
  readonly #progress = new Map<string, Progress>();
  readonly #parents = new Map<string, string[]>();
  #pending = new Set<string>();

  constructor(table: Table) {
    this.#table = table;
    this.#forgetAll();
    table.watch((id) => (id === undefined ? this.#forgetAll() : this.#forget(id)));
  }

  get isComplete(): boolean {
    return this.#pending.size === 0;
  }

  /** The rows that can be judged without a noticeable wait. */
  atHand(ids: readonly string[]): readonly string[] {
    return this.#pending.size <= FEW_ROWS ? ids : ids.filter((id) => this.#rows.has(id));
  }

  cell(id: string, locale: string): CellReview {
    return this.#row(id).get(locale) ?? FAULTLESS.missing;
  }

  /** Counts only the rows that have been reviewed. */
  progressOf(locale: string): Readonly<Progress> {
    return this.#progress.get(locale) ?? { done: 0, faulty: 0 };
  }

  /** Reviews about so many more cells. */
  advance(cells: number): void {
    for (const id of this.#pending) {
      if (cells <= 0) return;
      cells -= this.#row(id).size;
    }
  }

  #row(id: string): RowReview {
    let row = this.#rows.get(id);
    if (!row) {
      const reference = this.#table.reference(id)?.text;
      row = new Map(this.#table.locales.map((tag) => [tag, this.#review(id, tag, reference)]));
      if (this.#pending.delete(id)) {
        this.#rows.set(id, row);
        this.#count(row, 1);
      }
    }
    return row;
  }

  #review(id: string, locale: string, reference: string | undefined): CellReview {
    const table = this.#table;
    const entry = table.entry(id, locale);
    if (!entry) return FAULTLESS[this.#inherits(id, locale) ? 'inherited' : 'missing'];
    if (table.isBlank(id, locale)) return FAULTLESS.missing;

    const state = table.isCopy(id, locale) ? 'untranslated' : 'translated';
    const language = locale === ROOT_LOCALE ? (table.defaultLocale ?? locale) : locale;
    const isReference = locale === table.defaultLocale || !reference;
    const faults = findFaults(entry.text, language, isReference ? undefined : reference);
    return faults.length ? { state, faults } : FAULTLESS[state];
  }

  #inherits(id: string, locale: string): boolean {
    // The kit brings its own texts, so a catalog has only those that it overrides.
    if (id.startsWith('ml.')) return true;
    const table = this.#table;
    const parents = this.#parents.get(locale) ?? [];
    return parents.some((parent) => table.entry(id, parent) && !table.isCopy(id, parent));
  }

  #count(row: RowReview, step: 1 | -1): void {
    for (const [locale, cell] of row) {
      const progress = this.#progress.get(locale)!;
      if (isDone(cell)) progress.done += step;
      if (cell.faults.length) progress.faulty += step;
    }
  }

  #forget(id: string): void {
    const row = this.#rows.get(id);
    if (row) this.#count(row, -1);
    this.#rows.delete(id);
    if (this.#table.has(id)) this.#pending.add(id);
    else this.#pending.delete(id);
  }

  #forgetAll(): void {
    const { ids, locales, defaultLocale } = this.#table;
    this.#rows.clear();
    this.#pending = new Set(ids);
    for (const locale of locales) {
      this.#progress.set(locale, { done: 0, faulty: 0 });
      const tags = ancestors(locale);
      // The root file holds the default locale's texts.
      if (defaultLocale && tags.includes(defaultLocale)) tags.push(ROOT_LOCALE);
      this.#parents.set(
        locale,
        tags.filter((tag) => locales.includes(tag)),
      );
    }
  }
}
