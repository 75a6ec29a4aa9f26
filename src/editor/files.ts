import { toError } from '../errors.js';
import type { Catalog } from '../formats/catalog.js';
import { planExport, type ExportRequest } from './model/export-plan.js';
import { partsOf, type ImportPart } from './model/import-plan.js';
import type { TableModel } from './model/table-model.js';

/** How long a browser gets to start a download before its data is let go. */
const DOWNLOAD_TIME = 60_000;

/** The ids that a browser extension's `messages.json` has when it is read as plain JSON. */
const MESSAGE_FIELD = /\.(message$|description$|placeholders\.)/;

const loadFormats = (): Promise<typeof import('../formats/index.js')> =>
  import('../formats/index.js');

export function saveFile(name: string, contents: BlobPart): void {
  const link = document.createElement('a');
  link.download = name;
  // With a text type, some browsers add an extension of their own.
  link.href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_TIME);
}

export async function downloadTexts(model: TableModel, request: ExportRequest): Promise<void> {
  const { writeCatalog } = await loadFormats();
  for (const { name, catalog } of planExport(model, request)) {
    saveFile(name, await writeCatalog(catalog, request.format));
  }
}

async function readFile(file: File): Promise<Catalog> {
  const { readCatalog } = await loadFormats();
  const contents = await file.arrayBuffer();
  const catalog = await readCatalog(contents, { name: file.name });
  // Only that name gives the format, and downloads become `messages (1).json` or `messages_fr.json`.
  const isRenamed =
    /^messages.+\.json$/i.test(file.name) &&
    [...catalog.texts.keys()].every((id) => MESSAGE_FIELD.test(id));
  return isRenamed ? readCatalog(contents, { name: 'messages.json' }) : catalog;
}

/** One bad file does not keep the others out. */
export async function readFiles(
  files: readonly File[],
  fallbackLocale: string,
): Promise<{ parts: ImportPart[]; failures: Error[] }> {
  const parts: ImportPart[] = [];
  const failures: Error[] = [];
  for (const file of files) {
    try {
      parts.push(...partsOf(await readFile(file), file.name, fallbackLocale));
    } catch (error) {
      failures.push(toError(error));
    }
  }
  return { parts, failures };
}
