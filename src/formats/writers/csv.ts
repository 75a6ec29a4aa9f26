import { IllegalArgumentError } from '../../errors.js';
import { requireLocale, ROOT_LOCALE } from '../../locale/tag.js';
import type { Catalog, TextEntry } from '../catalog.js';
import { fromCell, headingOf, HTML_HEADING, toCell } from '../csv-cells.js';
import { parseTable, type Row, type Table } from '../csv-table.js';
import { holdsTexts, idOf, isComment } from '../readers/csv.js';

type Columns = Map<string, Catalog['texts']>;

/** Titles, comments and columns of notes in the `origin` stay where they are. */
export function writeCsv(catalog: Catalog, format: 'csv' | 'tsv', origin?: string): string {
  const columns = columnsOf(catalog);
  const blank = ['id', headingOf([...columns.keys()][0]!)].join(format === 'csv' ? ',' : '\t');
  const table = parseTable(origin ?? blank, catalog.origin?.name ?? format);
  const { rowIndex, idColumn } = table;
  const header = [...table.rows[rowIndex]!.cells];
  const places = new Map(table.locales.map(({ locale, column }) => [locale, column]));
  for (const locale of columns.keys()) {
    if (!places.has(locale)) places.set(locale, header.push(headingOf(locale)) - 1);
  }
  const needsFlags = [...columns.values()].some((texts) => [...texts.values()].some(isMarkup));
  const htmlColumn =
    table.htmlColumn < 0 && needsFlags ? header.push(HTML_HEADING) - 1 : table.htmlColumn;

  const cellsFor = (id: string, old: string[]): string[] =>
    header.map((_, column) => (column === idColumn ? toCell(id, true) : inert(old[column] ?? '')));

  const fill = (id: string, old: string[]): string[] => {
    const cells = cellsFor(id, old);
    for (const [locale, column] of places) {
      const entry = columns.get(locale)?.get(id);
      cells[column] = entry ? toCell(requireWellFormed(id, entry.text)) : '';
    }
    if (htmlColumn >= 0) cells[htmlColumn] = htmlFlags(columns, id);
    return cells;
  };

  /** A row that a later one with its id hides stays, but must not bring a removed text back. */
  const keepHidden = (id: string, old: string[]): string[] => {
    const cells = cellsFor(id, old);
    for (const [locale, column] of places) {
      if (!columns.get(locale)?.has(id)) cells[column] = '';
    }
    return cells;
  };

  const ids = new Set(idsInOrder(columns));
  const oldBody = table.rows.slice(rowIndex + 1);
  const idIn = (row: Row): string | undefined =>
    isComment(table, row) ? undefined : idOf(table, row);
  const lastRows = new Map(oldBody.map((row) => [idIn(row), row]));
  const body = oldBody.flatMap((row) => {
    const id = idIn(row);
    if (id === undefined || !ids.has(id))
      return holdsTexts(table, row) ? [] : [row.cells.map(inert)];
    return [lastRows.get(id) === row ? fill(id, row.cells) : keepHidden(id, row.cells)];
  });
  const rows = [
    ...table.rows.slice(0, rowIndex).map(({ cells }) => cells.map(inert)),
    header.map(inert),
    ...body,
    ...[...ids].filter((id) => !lastRows.has(id)).map((id) => fill(id, [])),
  ];
  const dropped = new Set([...places].flatMap(([locale, at]) => (columns.has(locale) ? [] : [at])));
  const kept = rows.map((cells, index) =>
    index < rowIndex ? cells : cells.filter((_, column) => !dropped.has(column)),
  );
  return print(kept, table);
}

/** `texts` is the column of `locale`, whether or not `columns` still has the same map there. */
function columnsOf({ texts, locale, columns }: Catalog): Columns {
  const all = [...(columns ?? [])];
  if (locale !== undefined || all.length === 0) all.push([locale ?? ROOT_LOCALE, texts]);
  return new Map(all.map(([tag, column]) => [requireLocale(tag), column]));
}

function idsInOrder(columns: Columns): string[] {
  return [...columns.values()].flatMap((texts) => [...texts.keys()]);
}

function isMarkup(entry: TextEntry | undefined): boolean {
  return entry?.isHTML === true;
}

function htmlFlags(columns: Columns, id: string): string {
  const present = [...columns].filter(([, texts]) => texts.has(id));
  const marked = present.filter(([, texts]) => isMarkup(texts.get(id)));
  return marked.length === present.length ? 'true' : marked.map(([locale]) => locale).join(' ');
}

function inert(cell: string): string {
  return cell && toCell(fromCell(cell));
}

function requireWellFormed(id: string, text: string): string {
  if (!/\p{Cs}/u.test(`${id} ${text}`)) return text;
  throw new IllegalArgumentError(`${JSON.stringify(id)} holds half of a surrogate pair`);
}

function print(rows: string[][], { delimiter }: Table): string {
  // Excel splits at the delimiter of its own locale, which must not expose a formula in a cell.
  const quote = (cell: string): string =>
    /[",;|\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lines = rows.map((cells) => cells.map(quote).join(delimiter));
  // With `\r\n` between rows, the reader would take a text's own `\r` for part of a line end.
  const newline = lines.some((line) => line.includes('\r')) ? '\n' : '\r\n';
  // Without the byte order mark, Excel reads UTF-8 as the local code page.
  return `\uFEFF${lines.join(newline)}${newline}`;
}
