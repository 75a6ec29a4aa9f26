import { parseLocale, ROOT_LOCALE } from '../locale/tag.js';

/** The column that lists the locales whose text is markup, or says `true` for all. */
export const HTML_HEADING = 'html';

// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. The same
// guard tells an empty text from a missing one, and an id from a comment.
const TEXT_NEEDS_GUARD = /^'*(?:\s*[-=+@]|[\t\r]|$)/;
const ID_NEEDS_GUARD = /^'*(?:[-=+@#\s]|$)/;

const guardOf = (isId: boolean): RegExp => (isId ? ID_NEEDS_GUARD : TEXT_NEEDS_GUARD);

export function toCell(text: string, isId = false): string {
  return guardOf(isId).test(text) ? `'${text}` : text;
}

export function fromCell(cell: string, isId = false): string {
  return cell.startsWith("'") && guardOf(isId).test(cell.slice(1)) ? cell.slice(1) : cell;
}

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** Reads `de`, `de_CH` and `German (de)`. Words such as `url` are well-formed tags, but no language. */
export function localeOfHeading(heading: string): string | null {
  const name = heading.trim();
  if (/^(default|text|value)$/i.test(name)) return ROOT_LOCALE;
  const bracketed = /^([^()]*)\(([\w-]+)\)$/.exec(name);
  const locale = parseLocale(bracketed?.[2] ?? name);
  if (!locale || /^(note|comment|description|context)/i.test(name)) return null;
  const [language = locale] = locale.split('-');
  const isCertain = bracketed?.[1] === '' || locale === ROOT_LOCALE;
  return isCertain || languageNames.of(language) ? locale : null;
}

export function headingOf(locale: string): string {
  return localeOfHeading(locale) ? locale : `(${locale})`;
}
