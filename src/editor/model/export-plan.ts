import type { Catalog, CatalogFormat, TextEntry } from '../../formats/catalog.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import { hasMarkup } from '../../text/on-demand.js';
import type { TableModel } from './table-model.js';

interface ExportFormat {
  readonly label: string;
  readonly extension: string;
}

export const EXPORT_FORMATS: Readonly<Record<CatalogFormat, ExportFormat>> = {
  xml: { label: 'XML', extension: 'xml' },
  properties: { label: '.properties', extension: 'properties' },
  json: { label: 'JSON', extension: 'json' },
  'nested-json': { label: 'JSON { a: { b } }', extension: 'json' },
  'messages.json': { label: 'messages.json', extension: 'json' },
  'xliff-1.2': { label: 'XLIFF 1.2', extension: 'xlf' },
  'xliff-2.0': { label: 'XLIFF 2.0', extension: 'xlf' },
  csv: { label: 'CSV', extension: 'csv' },
  tsv: { label: 'TSV', extension: 'tsv' },
};

export interface ExportRequest {
  locales: readonly string[];
  format: CatalogFormat;
  /** Leaves out the copies that nobody has translated yet, and texts that were left empty. */
  translatedOnly?: boolean;
  /** Tells of a text that the page takes as HTML although it has no such flag. */
  isShownAsHTML?: (id: string) => boolean;
}

export interface ExportFile {
  readonly name: string;
  readonly catalog: Catalog;
}

/** The files to write: one for each locale, or one for all where the format has columns. */
export function planExport(model: TableModel, request: ExportRequest): ExportFile[] {
  const { table, origins } = model;
  const { locales, format, translatedOnly, isShownAsHTML } = request;
  // In XLIFF, a unit without a target is how a translator sees what is left to do.
  const isXliff = format.startsWith('xliff');
  // These spend lines on each flag, so a text that reads the same either way goes without.
  const isTerse = format === 'properties' || format.endsWith('json');

  const collect = (entryOf: (id: string) => TextEntry | undefined): Catalog['texts'] => {
    const texts: Catalog['texts'] = new Map();
    for (const id of table.ids) {
      const entry = entryOf(id);
      if (!entry) continue;
      const isHTML = entry.isHTML || !!isShownAsHTML?.(id);
      texts.set(id, { text: entry.text, isHTML: isHTML && (!isTerse || hasMarkup(entry.text)) });
    }
    return texts;
  };
  const isLeftOut = (id: string, locale: string): boolean => {
    if (table.isCopy(id, locale)) return translatedOnly || isXliff;
    return !!translatedOnly && table.isBlank(id, locale);
  };
  const textsOf = (locale: string): Catalog['texts'] =>
    collect((id) => (isLeftOut(id, locale) ? undefined : table.entry(id, locale)));

  if ((format === 'csv' || format === 'tsv') && locales.length > 1) {
    const columns = new Map(locales.map((locale) => [locale, textsOf(locale)]));
    const origin = [...origins.values()].findLast((imported) => imported.format === format);
    const catalog = { texts: columns.get(locales[0]!)!, columns, origin };
    return [{ name: fileNameOf(ROOT_LOCALE, format), catalog }];
  }
  const source = isXliff
    ? { texts: collect((id) => table.reference(id)), locale: table.defaultLocale ?? undefined }
    : undefined;
  return locales.map((locale) => ({
    // Browsers read this format under no other name, but several files need telling apart.
    name: format === 'messages.json' && locales.length === 1 ? format : fileNameOf(locale, format),
    catalog: { texts: textsOf(locale), locale, source, origin: origins.get(locale) },
  }));
}

function fileNameOf(locale: string, format: CatalogFormat): string {
  const stem = format === 'messages.json' ? 'messages' : 'texts';
  const tag = format === 'properties' ? locale.replaceAll('-', '_') : locale;
  return `${stem}${locale === ROOT_LOCALE ? '' : `_${tag}`}.${EXPORT_FORMATS[format].extension}`;
}
