import { parseLocale } from '../locale/tag.js';

/** One way to read a path: which locale the file has, and what it shares with its translations. */
export interface Placing {
  /** The path without the locale and the extension. */
  readonly family: string;
  readonly locale: string;
}

/** Stands for the locale where it is the whole name. */
export const ANY_LOCALE = '{locale}';
const TAG = /^([a-z]{2,3})(?:-([A-Z][a-z]{3}))?(?:-(?:[A-Z]{2}|\d{3})(?:-\w{4,8})?|-\d{4})?$/;

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const scriptNames = new Intl.DisplayNames('en', { type: 'script', fallback: 'none' });

/** Any language that has a name. That includes Scots (`sco`), but also Bini (`bin`). */
export function rareLocaleNamed(name: string): string | undefined {
  const locale = parseLocale(name) ?? '';
  const [, language, script] = TAG.exec(locale) ?? [];
  const isKnown = language && languageNames.of(language) && (!script || scriptNames.of(script));
  return isKnown ? locale : undefined;
}

/** `src`, `bin` and `my_text` are well-formed tags too, so the language has to be one in use. */
export function localeNamed(name: string): string | undefined {
  const locale = rareLocaleNamed(name);
  // `in` was once the code of Indonesian, but is far more often the word.
  if (!locale || locale === 'in') return undefined;
  const [language = locale] = locale.split('-');
  const isInUse =
    language.length === 2 || Intl.DateTimeFormat.supportedLocalesOf(language)[0] === language;
  return isInUse ? locale : undefined;
}

/** `de.json`, or `texts_de.xml` with `_`, `-` or `.` before the locale. */
export function placingInName(stem: string, localeOf = localeNamed): Placing | undefined {
  for (const { 0: separator, index } of stem.matchAll(/^|[-_.]/g)) {
    const locale = localeOf(stem.slice(index + separator.length));
    if (locale) return { family: stem.slice(0, index) || ANY_LOCALE, locale };
  }
  return undefined;
}
