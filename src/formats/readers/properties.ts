import { catalogOf, type Definition } from '../catalog-of.js';
import type { Catalog } from '../catalog.js';
import { unescapeProperty } from '../properties-escapes.js';
import type { SourceFile } from '../source-file.js';

/** On the line above an entry, this comment marks its text as HTML. */
export const HTML_MARK = '# ml:html';

const LINE = /[ \t\f]*([^\n]*)/y;
const SEPARATOR = /^[ \t\f]*[=:]?[ \t\f]*/;

export interface Property extends Definition {
  /** The key and the separator as written. */
  readonly head: string;
  /** Where the entry's HTML mark starts, or the entry itself. */
  readonly markStart: number;
}

export function readProperties(file: SourceFile): Catalog {
  return catalogOf(file, scanProperties(file));
}

export function scanProperties(file: SourceFile): Property[] {
  const properties: Property[] = [];
  let markStart: number | undefined;
  for (let start = 0; start < file.text.length;) {
    const { line, end, isComment } = logicalLine(file, start);
    if (line && !isComment) properties.push(toProperty(file, line, start, end, markStart));
    markStart = isComment && line.trimEnd() === HTML_MARK ? start : undefined;
    start = end + 1;
  }
  return properties;
}

/** A line that ends in an odd number of backslashes goes on in the next. A comment never does. */
function logicalLine(
  file: SourceFile,
  start: number,
): { line: string; end: number; isComment?: boolean } {
  let line = '';
  for (let at = start; ;) {
    const [whole = '', part = ''] = file.matchAt(LINE, at) ?? [];
    const end = Math.min(at + whole.length, file.text.length);
    if (!line && /^[#!]/.test(part)) return { line: part, end, isComment: true };
    let backslashes = 0;
    while (part[part.length - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return { line: line + part, end };
    line += part.slice(0, -1);
    at = end + 1;
  }
}

function toProperty(
  file: SourceFile,
  line: string,
  start: number,
  end: number,
  markStart: number | undefined,
): Property {
  let keyEnd = 0;
  while (keyEnd < line.length && !' \t\f=:'.includes(line[keyEnd]!)) {
    keyEnd += line[keyEnd] === '\\' ? 2 : 1;
  }
  const head = line.slice(0, keyEnd + SEPARATOR.exec(line.slice(keyEnd))![0].length);
  const refuse = (escape: string): never =>
    file.fail(start, `"${escape}" needs four hex digits: write "\\\\" for a backslash`);
  const id = unescapeProperty(line.slice(0, keyEnd), refuse);
  const text = unescapeProperty(line.slice(head.length), refuse);
  const entry = { text, isHTML: markStart !== undefined };
  return { id, entry, start, end, head, markStart: markStart ?? start };
}
