import path from 'node:path';
import type { CatalogFile } from './catalog-files.js';

/** Files that are translations of each other. */
export type Family = readonly CatalogFile[];

/**
 * Files are one family if their paths differ only in the locale. A locale in another format joins
 * them too, and so does one from another folder that the command line names.
 */
export function groupFamilies(files: readonly CatalogFile[]): Family[] {
  const byPath = new Map<string, CatalogFile[]>();
  for (const file of files) {
    // A table with several locales is complete in itself.
    const isWhole = file.editions.length > 1;
    const key = isWhole ? file.file : file.family + path.extname(file.file).toLowerCase();
    byPath.set(key, [...(byPath.get(key) ?? []), file]);
  }

  const families: CatalogFile[][] = [];
  for (const group of byPath.values()) {
    const family = families.find((other) => belongTogether(other, group));
    if (family) family.push(...group);
    else families.push(group);
  }
  return families;
}

function belongTogether(first: Family, second: Family): boolean {
  const [a, b] = [first[0]!, second[0]!];
  const isNamesake =
    (a.isNamed || b.isNamed) && path.basename(a.family) === path.basename(b.family);
  if (a.family !== b.family && !isNamesake) return false;

  const localesOf = (family: Family): string[] =>
    family.flatMap(({ editions }) => editions.map(({ locale }) => locale));
  if (localesOf(first).some((locale) => localesOf(second).includes(locale))) return false;

  const idsOf = (family: Family): Set<string> => new Set(family.flatMap(({ ids }) => ids));
  const [ours, theirs] = [idsOf(first), idsOf(second)];
  const shared = [...ours].filter((id) => theirs.has(id));
  return shared.length * 2 >= Math.min(ours.size, theirs.size);
}
