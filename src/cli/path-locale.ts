import path from 'node:path';
import {
  ANY_LOCALE,
  localeNamed,
  placingInName,
  rareLocaleNamed,
  type Placing,
} from '../formats/file-locale.js';
import { ROOT_LOCALE } from '../locale/tag.js';

/** The ways to read a path, the likeliest first. One of them is as a base file, with no locale. */
function placingsOf(file: string, localeOf = localeNamed): [Placing, ...Placing[]] {
  const { dir, name } = path.parse(path.resolve(file));
  const inName = placingInName(name, localeOf);
  const folders = dir.split(path.sep);
  const inFolders = folders.map((folder, depth) => {
    const locale = localeOf(folder);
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
 * the file `en/how_to.json` is not Tongan. A rare language counts only beside several others.
 */
export function placeFiles(files: readonly string[]): Map<string, Placing> {
  const options = files.map((file) => [file, placingsOf(file)] as const);
  const locales = new Map<string, Set<string>>();
  for (const { family, locale } of options.flatMap(([, placings]) => placings)) {
    locales.set(family, (locales.get(family) ?? new Set<string>()).add(locale));
  }
  const size = ({ family }: Placing): number => locales.get(family)?.size ?? 0;
  const better = (best: Placing, next: Placing): Placing => (size(next) > size(best) ? next : best);
  const choose = (file: string, placings: Placing[]): Placing => {
    const best = placings.reduce(better);
    if (size(best) > 1) return best;
    return placingsOf(file, rareLocaleNamed).find((placing) => size(placing) > 1) ?? best;
  };
  return new Map(options.map(([file, placings]) => [file, choose(file, placings)]));
}
