// The package's Node build needs `Buffer`. This one runs everywhere.
import { parse, type CsvError, type Options } from 'csv-parse/browser/esm/sync';
import { FormatError } from '../errors.js';
import { HTML_HEADING, localeOfHeading } from './csv-cells.js';

export interface Row {
  readonly cells: string[];
  readonly line: number;
}

export interface Header {
  /** Rows above the header hold a title or the like. */
  readonly rowIndex: number;
  readonly idColumn: number;
  /** -1 if there is none. */
  readonly htmlColumn: number;
  readonly locales: readonly { locale: string; column: number }[];
  /** Whether a space follows each delimiter, as in `id, en, de`. */
  readonly isSpaced: boolean;
}

export interface Table extends Header {
  readonly delimiter: string;
  readonly rows: readonly Row[];
}

export const NO_HEADER = 'no header row with an id and locales, such as "id,en,de"';

const DELIMITERS = [',', ';', '\t', '|'];
const ROWS_TO_SEARCH = 30;
const ID_HEADING = /^((string|text|message|resource)[ _-]?)?(ids?|keys?|name|identifier)$/i;
const OTHER_HEADING = /^(notes?|comments?|description|context|html|)$/i;

/** Splits a table into cells. The delimiter is the one that gives a header with locales in it. */
export function parseTable(contents: string, name: string): Table {
  // If no line ends in a bare `\n`, those inside cells were converted along with the others.
  const text = /(?<!\r)\n/.test(contents) ? contents : contents.replace(/\r\n?/g, '\n');
  const [best] = DELIMITERS.flatMap((delimiter) => {
    const rows: Row[] = [];
    split(text.slice(0, 2 ** 16), rows, { delimiter, relax_quotes: true, to: ROWS_TO_SEARCH });
    const header = findHeader(rows);
    return header ? [{ ...header, delimiter }] : [];
  }).sort((a, b) => b.locales.length - a.locales.length);
  if (!best) throw new FormatError(name, 1, NO_HEADER);
  const { delimiter, isSpaced } = best;
  return { ...best, rows: splitAll(text, name, { delimiter, ltrim: isSpaced }) };
}

function splitAll(text: string, name: string, options: Options): Row[] {
  const rows: Row[] = [];
  const error = split(text, rows, options);
  if (!error) return rows;

  // People write `5" disk` without quoting the cell. That is safe to read while it spans no lines.
  const relaxed: Row[] = [];
  const swallowsRows = ({ cells }: Row): boolean =>
    cells.some((cell) => cell.startsWith('"') && cell.includes('\n'));
  const isUnclosed = split(text, relaxed, { ...options, relax_quotes: true });
  const swallowing = relaxed.find(swallowsRows);
  if (!isUnclosed && !swallowing) return relaxed;
  const line = swallowing?.line ?? lineAfter(relaxed.at(-1));
  throw new FormatError(name, line, 'a quoted cell is not closed');
}

/** Fills `rows` up to the first fault, which it returns. */
function split(text: string, rows: Row[], options: Options): CsvError | undefined {
  try {
    parse(text, {
      ...options,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      on_record: (cells) => void rows.push({ cells, line: lineAfter(rows.at(-1)) }),
    });
    return undefined;
  } catch (error) {
    return error as CsvError;
  }
}

function lineAfter(row: Row | undefined): number {
  return row ? row.line + row.cells.join('').split('\n').length : 1;
}

/** The first row with an id heading and a locale, or with nothing but locales after its first cell. */
function findHeader(rows: readonly Row[]): Header | undefined {
  for (const [rowIndex, { cells }] of rows.entries()) {
    const headings = cells.map((cell) => cell.trim());
    if (headings[0]?.startsWith('# ')) continue;
    const named = headings.findIndex((heading) => ID_HEADING.test(heading));
    const idColumn = Math.max(named, 0);
    const all = headings.flatMap((heading, column) => {
      const locale = column === idColumn ? null : localeOfHeading(heading);
      return locale ? [{ locale, column }] : [];
    });
    // A column "No" before the ids numbers the rows, and is not Norwegian.
    const locales = all.filter(({ locale, column }) => column > idColumn || locale !== 'no');
    const others = headings.slice(1).filter((heading) => !OTHER_HEADING.test(heading));
    if (locales.length > 0 && (named >= 0 || others.length === locales.length)) {
      const htmlColumn = headings.findIndex((heading) => heading.toLowerCase() === HTML_HEADING);
      const isSpaced = cells.slice(1).every((cell) => cell.startsWith(' '));
      return { rowIndex, idColumn, htmlColumn, locales, isSpaced };
    }
  }
  return undefined;
}
