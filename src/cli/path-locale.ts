import path from 'node:path';
import { parseLocale, ROOT_LOCALE } from '../locale/tag.js';

/** One way to read a path: which locale the file has, and what it shares with its translations. */
export interface Placing {
  /** The path without the locale and the extension. */
  readonly family: string;
  readonly locale: string;
}

const ANY_LOCALE = '{locale}';
const TAG = /^([a-z]{2,3})(?:-([A-Z][a-z]{3}))?(?:-(?:[A-Z]{2}|\d{3})(?:-\w{4,8})?|-\d{4})?$/;

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const scriptNames = new Intl.DisplayNames('en', { type: 'script', fallback: 'none' });

/** `src`, `bin` and `my_text` are well-formed tags too, so the language has to be one in use. */
function localeNamed(name: string): string | undefined {
  const locale = parseLocale(name) ?? '';
  const [, language, script] = TAG.exec(locale) ?? [];
  // `in` was once the code of Indonesian, but is far more often the word.
  if (!language || locale === 'in' || (script && !scriptNames.of(script))) return undefined;
  const isInUse =
    language.length === 2
      ? languageNames.of(language)
      : Intl.DateTimeFormat.supportedLocalesOf(language)[0] === language;
  return isInUse ? locale : undefined;
}

/** `de.json`, or `texts_de.xml` with `_`, `-` or `.` before the locale. */
function placingInName(stem: string): Placing | undefined {
  for (const { 0: separator, index } of stem.matchAll(/^|[-_.]/g)) {
    const locale = localeNamed(stem.slice(index + separator.length));
    if (locale) return { family: stem.slice(0, index) || ANY_LOCALE, locale };
  }
  return undefined;
}

/** The ways to read a path, the likeliest first. One of them is as a base file, with no locale. */
export function placingsOf(file: string): [Placing, ...Placing[]] {
  const { dir, name } = path.parse(path.resolve(file));
  const inName = placingInName(name);
  const folders = dir.split(path.sep);
  const inFolders = folders.map((folder, depth) => {
    const locale = localeNamed(folder);
    const stem = inName && inName.locale === locale ? inName.family : name;
    return locale && { family: [...folders.with(depth, ANY_LOCALE), stem].join(path.sep), locale };
  });
  const placings = [
    inName && { ...inName, family: path.join(dir, inName.family) },
    inFolders.pop(),
    { family: path.join(dir, name), locale: ROOT_LOCALE },
    ...inFolders.reverse(),
  ];
  return placings.filter((placing) => typeof placing === 'object') as [Placing, ...Placing[]];
}

/** The locale in a file's name, or else in that of its folder. */
export function localeOfPath(file: string): string | undefined {
  const [{ locale }] = placingsOf(file);
  return locale === ROOT_LOCALE ? undefined : locale;
}

/**
 * Reads each path in the way that gives it the most translations: beside `de/how_to.json`,
 * the file `en/how_to.json` is not Tongan.
 */
export function placeFiles(files: readonly string[]): Map<string, Placing> {
  const options = files.map((file) => [file, placingsOf(file)] as const);
  const locales = new Map<string, Set<string>>();
  for (const { family, locale } of options.flatMap(([, placings]) => placings)) {
    locales.set(family, (locales.get(family) ?? new Set<string>()).add(locale));
  }
  const size = ({ family }: Placing): number => locales.get(family)!.size;
  const better = (best: Placing, next: Placing): Placing => (size(next) > size(best) ? next : best);
  return new Map(options.map(([file, placings]) => [file, placings.reduce(better)]));
}
