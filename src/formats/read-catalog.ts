import { IllegalArgumentError } from '../errors.js';
import type { Catalog, CatalogFormat, UnitKey } from './catalog.js';
import { decodeText, type FileContents } from './decode.js';
import { detectFormat } from './detect-format.js';
import { SourceFile } from './source-file.js';

export interface ReadOptions {
  /** The file's name or URL. It gives the format, and errors cite it. */
  name: string;
  /** Of CSV and TSV, the column that becomes `texts`. By default the first. */
  locale?: string;
  /** Of XLIFF, what becomes a text's id. By default the unit's `id`. */
  key?: UnitKey;
}

/** Reads a translation file. Rejects with `FormatError` if it is malformed. */
export async function readCatalog(contents: FileContents, options: ReadOptions): Promise<Catalog> {
  if (typeof options?.name !== 'string') {
    throw new IllegalArgumentError('readCatalog needs the name of the file, as { name }');
  }
  const { name, key } = options;
  if (key !== undefined && !['id', 'name', 'source'].includes(key)) {
    throw new IllegalArgumentError(`key must be "id", "name" or "source", not "${key}"`);
  }
  const text = decodeText(contents, name);
  const [format, catalog] = await read(detectFormat(name, text), text, options);
  return { ...catalog, origin: { format, name, text, key } };
}

/** Gives the format too, which only the content settles. */
async function read(
  format: CatalogFormat,
  text: string,
  options: ReadOptions,
): Promise<[CatalogFormat, Catalog]> {
  if (format === 'csv' || format === 'tsv') {
    const { readCsv } = await import('./readers/csv.js');
    return [format, readCsv(text, options.name, options.locale)];
  }
  const file = new SourceFile(text, options.name);
  if (format === 'properties') {
    const { readProperties } = await import('./readers/properties.js');
    return [format, readProperties(file)];
  }
  if (format === 'json' || format === 'messages.json') {
    const { holdsMessages, parseRoot, readJson } = await import('./readers/json.js');
    const root = parseRoot(file);
    const isMessages = format === 'messages.json' && holdsMessages(root);
    return [isMessages ? format : 'json', readJson(file, root, isMessages)];
  }
  const [{ parseXml }, { readTextsXml }] = await Promise.all([
    import('./xml.js'),
    import('./readers/texts-xml.js'),
  ]);
  const root = parseXml(file.text, file.name);
  if (root.localName !== 'xliff') return ['xml', readTextsXml(file, root)];
  const { isVersion2, readXliff } = await import('./readers/xliff.js');
  return [isVersion2(root) ? 'xliff-2.0' : 'xliff-1.2', readXliff(file, root, options.key)];
}
