import { toError } from '../errors.js';
import { planExport, type ExportRequest } from './model/export-plan.js';
import { partsOf, type ImportPart } from './model/import-plan.js';
import type { TableModel } from './model/table-model.js';

/** How long a browser gets to start a download before its data is let go. */
const DOWNLOAD_TIME = 60_000;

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

/** One bad file does not keep the others out. */
export async function readFiles(
  files: readonly File[],
  fallbackLocale: string,
): Promise<{ parts: ImportPart[]; failures: Error[] }> {
  const parts: ImportPart[] = [];
  const failures: Error[] = [];
  for (const file of files) {
    try {
      const { readCatalog } = await loadFormats();
      const catalog = await readCatalog(await file.arrayBuffer(), { name: file.name });
      parts.push(...partsOf(catalog, file.name, fallbackLocale));
    } catch (error) {
      failures.push(toError(error));
    }
  }
  return { parts, failures };
}
