import type { Catalog } from '../../formats/catalog.js';
import { parseLocale, ROOT_LOCALE } from '../../locale/tag.js';

/** The texts of one locale in one file. */
export interface Edition {
  readonly file: string;
  readonly locale: string;
  readonly texts: Catalog['texts'];
  /** Where the file defines each id, with or without a text in this locale. */
  readonly lines: ReadonlyMap<string, number>;
  /** Whether ids such as `items_one` may be the plural forms of i18next. */
  readonly mayHaveSuffixes: boolean;
  /** Of XLIFF, what was there to translate. */
  readonly source?: Edition;
}

/** @param locale The one in the file's path, which is what a page goes by. */
export function editionsOf(file: string, catalog: Catalog, locale: string): Edition[] {
  const { texts, columns, source, origin } = catalog;
  const definitions = source?.definitions ?? catalog.definitions ?? [];
  const lines = new Map(definitions.map(({ id, line }) => [id, line]));
  const edition = { file, locale, texts, lines, mayHaveSuffixes: origin?.format === 'json' };
  if (columns) {
    return [...columns].map(([tag, texts]) => ({
      ...edition,
      texts,
      locale: tag === ROOT_LOCALE && columns.size === 1 ? locale : tag,
    }));
  }
  if (!source) return [withoutLocaleKey(edition)];

  const target = locale === ROOT_LOCALE ? (catalog.locale ?? ROOT_LOCALE) : locale;
  // A template, and a file in the source language, need no targets.
  if (target === ROOT_LOCALE || target === source.locale) {
    return [{ ...edition, locale: target, texts: new Map([...source.texts, ...texts]) }];
  }
  const original = { ...edition, locale: source.locale ?? ROOT_LOCALE, texts: source.texts };
  return [{ ...edition, locale: target, source: original }];
}

/** Some files put everything under their locale, as in `{ "de": { … } }`. */
function withoutLocaleKey(edition: Edition): Edition {
  const ids = [...edition.texts.keys()];
  const [key = ''] = ids[0]?.split('.') ?? [];
  const isWrapped =
    parseLocale(key) === edition.locale && ids.every((id) => id.startsWith(`${key}.`));
  if (!isWrapped) return edition;
  const unwrap = <T>(byId: ReadonlyMap<string, T>): Map<string, T> =>
    new Map([...byId].map(([id, value]) => [id.slice(key.length + 1), value]));
  return { ...edition, texts: unwrap(edition.texts), lines: unwrap(edition.lines) };
}
