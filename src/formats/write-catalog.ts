import { IllegalArgumentError } from '../errors.js';
import type { Catalog, CatalogFormat, Origin } from './catalog.js';
import { formatOfName } from './detect-format.js';
import { SourceFile } from './source-file.js';

export const CATALOG_FORMATS: readonly CatalogFormat[] = [
  'xml',
  'properties',
  'json',
  'nested-json',
  'messages.json',
  'xliff-1.2',
  'xliff-2.0',
  'csv',
  'tsv',
];

/**
 * The bytes of a file with the catalog's texts, in UTF-8. In the format that the catalog was read
 * from, the file's comments, notes, states and layout stay.
 *
 * @param format A format's name, an extension or a file name.
 */
export async function writeCatalog(
  catalog: Catalog,
  format: CatalogFormat | (string & {}),
): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof catalog?.texts?.get !== 'function') {
    throw new IllegalArgumentError('writeCatalog needs a catalog whose texts are a Map');
  }
  const resolved = resolveFormat(format, catalog.origin);
  const origin = isSameFormat(resolved, catalog.origin) ? catalog.origin : undefined;
  return new TextEncoder().encode(await write(catalog, resolved, origin));
}

/** Both versions of XLIFF go by the same extensions, so those mean the version that was read. */
export function resolveFormat(format: string, origin?: Origin): CatalogFormat {
  const named = CATALOG_FORMATS.find((name) => name === format);
  const resolved = named ?? formatOfName(String(format));
  if (!resolved) {
    throw new IllegalArgumentError(`"${format}" is none of ${CATALOG_FORMATS.join(', ')}`);
  }
  return !named && resolved === 'xliff-1.2' && origin?.format === 'xliff-2.0'
    ? origin.format
    : resolved;
}

export function isSameFormat(format: CatalogFormat, origin?: Origin): boolean {
  return origin?.format === (format === 'nested-json' ? 'json' : format);
}

async function write(catalog: Catalog, format: CatalogFormat, origin?: Origin): Promise<string> {
  if (format === 'csv' || format === 'tsv') {
    return (await import('./writers/csv.js')).writeCsv(catalog, format, origin?.text);
  }
  const text = await edit(catalog, format, origin && new SourceFile(origin.text, origin.name));
  return origin?.text.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}

async function edit(
  catalog: Catalog,
  format: Exclude<CatalogFormat, 'csv' | 'tsv'>,
  file?: SourceFile,
): Promise<string> {
  switch (format) {
    case 'xml':
      return (await import('./writers/texts-xml.js')).writeTextsXml(catalog, file);
    case 'properties':
      return (await import('./writers/properties.js')).writeProperties(catalog, file);
    case 'xliff-1.2':
    case 'xliff-2.0':
      return (await import('./writers/xliff.js')).writeXliff(catalog, format, file);
    default:
      return (await import('./writers/json.js')).writeJson(catalog, format, file);
  }
}
