import type { Catalog, CatalogFormat } from '../../formats/catalog.js';
import { closestMatch } from '../../locale/match.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import { UsageError } from '../command.js';
import { isTable, isXliff } from './losses.js';

/** Of a file with several locales, makes `texts` those of one. Of any other, names their locale. */
export function selectLocale(catalog: Catalog, wanted: string | undefined): Catalog {
  const { columns } = catalog;
  if (!wanted) return catalog;
  if (!columns) return { ...catalog, locale: wanted };
  const locales = [...columns.keys()];
  const locale = closestMatch(wanted, locales);
  if (locale) return { ...catalog, locale, texts: columns.get(locale)! };
  if (locales.join() === ROOT_LOCALE) return { ...catalog, locale: wanted, columns: undefined };
  throw new UsageError(
    `there is no column for ${wanted}, only for ${locales.join(', ')}: add --locale`,
  );
}

/** An XLIFF file that has no targets yet is the catalog of its source language. */
export function sourceOfTemplate(catalog: Catalog): Catalog {
  const { texts, locale, source } = catalog;
  const isTemplate = source && texts.size === 0 && (!locale || locale === source.locale);
  return isTemplate ? { ...catalog, ...source, locale: source.locale ?? ROOT_LOCALE } : catalog;
}

/** XLIFF's source is a column of a table, and the first column of a table is XLIFF's source. */
export function carrySecondLocale(catalog: Catalog, format: CatalogFormat): Catalog {
  const { texts, locale, columns, source } = catalog;
  if (isTable(format) && !columns && locale && source?.locale && source.locale !== locale) {
    return { ...catalog, columns: new Map([[locale, texts]]).set(source.locale, source.texts) };
  }
  const [first] = columns ?? [];
  if (!isXliff(format) || source || !first) return catalog;
  return { ...catalog, source: { locale: first[0], texts: first[1] } };
}

/**
 * In texts XML every text is HTML unless it says otherwise. Elsewhere the flag takes a mark on
 * each text, which is of use only where there is markup.
 */
export function withoutIdleFlags(texts: Catalog['texts']): Catalog['texts'] {
  return new Map(
    [...texts].map(([id, { text, isHTML }]) => [id, { text, isHTML: isHTML && /[<&]/.test(text) }]),
  );
}
