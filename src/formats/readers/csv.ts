import { FormatError } from '../../errors.js';
import { closestMatch } from '../../locale/match.js';
import { requireLocale } from '../../locale/tag.js';
import type { Catalog, TextEntry } from '../catalog.js';
import { fromCell } from '../csv-cells.js';
import { parseTable, type Row, type Table } from '../csv-table.js';

/** An empty cell is a missing text. */
export function readCsv(text: string, name: string, wanted?: string): Catalog {
  const table = parseTable(text, name);
  const header = table.rows[table.rowIndex]!;
  const columns = new Map<string, Map<string, TextEntry>>();
  for (const { locale } of table.locales) {
    if (columns.has(locale)) throw new FormatError(name, header.line, `two columns for ${locale}`);
    columns.set(locale, new Map());
  }

  const body = table.rows.slice(table.rowIndex + 1).filter((row) => holdsTexts(table, row));
  const definitions = body.map((row) => {
    const id = idOf(table, row) ?? refuse(name, row, 'the row has texts but no id');
    if (row.cells.slice(header.cells.length).some((cell) => cell.trim())) {
      const cause = `more cells than the header: put a text with "${table.delimiter}" in quotes`;
      refuse(name, row, cause);
    }
    for (const [locale, entry] of entriesOf(table, row)) columns.get(locale)!.set(id, entry);
    return { id, line: row.line };
  });
  const last = table.rows.at(-1)!;
  const short = body.filter(({ cells }) => cells.length < header.cells.length);
  if (short.length === 1 && short[0] === last && !/[\r\n]$/.test(text)) {
    refuse(name, last, 'the file ends in the middle of a row');
  }

  const locales = [...columns.keys()];
  const locale = wanted === undefined ? locales[0] : closestMatch(requireLocale(wanted), locales);
  if (!locale) refuse(name, header, `no column for ${wanted}, only for ${locales.join(', ')}`);
  return { texts: columns.get(locale)!, locale, columns, definitions };
}

/** Empty rows, section titles and `# comments` hold none. */
export function holdsTexts(table: Table, row: Row): boolean {
  const isFilled = table.locales.some(({ column }) => row.cells[column]);
  const isBlank = row.cells.every((cell) => cell.trim() === '');
  return isFilled && !isBlank && !isComment(table, row);
}

/** Where a locale comes before the ids, `# of items` is a text. */
export function isComment(table: Table, row: Row): boolean {
  const startsWithText = table.locales[0]?.column === 0 && idOf(table, row) !== undefined;
  return !startsWithText && !!row.cells[0]?.startsWith('# ');
}

export function idOf({ idColumn }: Table, { cells }: Row): string | undefined {
  const cell = cells[idColumn];
  return cell?.trim() ? fromCell(cell, true) : undefined;
}

function entriesOf({ locales, htmlColumn }: Table, { cells }: Row): [string, TextEntry][] {
  const flags = cells[htmlColumn]?.toLowerCase().split(' ') ?? [];
  return locales.flatMap(({ locale, column }) => {
    const isHTML = flags.includes('true') || flags.includes(locale.toLowerCase());
    const cell = cells[column];
    return cell ? [[locale, { text: fromCell(cell), isHTML }] as [string, TextEntry]] : [];
  });
}

function refuse(name: string, { line }: Row, cause: string): never {
  throw new FormatError(name, line, cause);
}
