import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { chmod, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import type { Catalog } from '../formats/catalog.js';
import { MAX_FILE_BYTES } from '../formats/download.js';
import { readCatalog, type ReadOptions } from '../formats/read-catalog.js';
import { UsageError, type Terminal } from './command.js';

/** In place of a file name: standard input or output. */
export const STANDARD_STREAM = '-';

/** These say that a path was mistyped, rather than that the disk failed. */
const WRONG_PATH_CODES = ['ENOENT', 'ENOTDIR', 'EISDIR'];

/** Runs a file operation, and words its failure as `path: cause`. */
async function at<T>(place: string, operation: () => Promise<T>): Promise<T> {
  try {
    return await operation();
  } catch (cause) {
    const { code = '', errno = 0, message } = cause as NodeJS.ErrnoException;
    const Failure = WRONG_PATH_CODES.includes(code) ? UsageError : Error;
    const reason = code === 'EISDIR' ? 'is a folder' : getSystemErrorMap().get(errno)?.[1];
    throw new Failure(`${place}: ${reason ?? message}`, { cause });
  }
}

/** Stops just past the size limit, which is enough for the decoder to refuse the file. */
export function readBytes(file: string): Promise<Uint8Array> {
  return at(file, async () => {
    const chunks: Buffer[] = [];
    let size = 0;
    const stream = file === STANDARD_STREAM ? process.stdin : createReadStream(file);
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_FILE_BYTES) break;
    }
    return Buffer.concat(chunks);
  });
}

export async function readCatalogFile(
  file: string,
  options: Omit<ReadOptions, 'name'>,
): Promise<Catalog> {
  const name = file === STANDARD_STREAM ? 'standard input' : file;
  return readCatalog(await readBytes(file), { ...options, name });
}

export async function isFolder(place: string): Promise<boolean> {
  return (await at(place, () => stat(place))).isDirectory();
}

/** The files in a folder and below, in a fixed order, without hidden ones and `node_modules`. */
export async function filesIn(folder: string): Promise<string[]> {
  const entries = await at(folder, () => readdir(folder, { withFileTypes: true }));
  const files: string[][] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const place = path.join(folder, entry.name);
    if (entry.isDirectory()) files.push(await filesIn(place));
    // A link to a folder is not followed, because it may lead in a circle.
    else if ((await stat(place).catch(() => undefined))?.isFile()) files.push([place]);
  }
  return files.flat();
}

export async function writeOutput(
  file: string,
  contents: string | Uint8Array,
  terminal: Terminal,
): Promise<void> {
  if (file === STANDARD_STREAM) terminal.write(contents);
  else await at(file, () => replaceFile(file, contents));
}

/** The file is either whole or as it was before: the contents go to a draft that takes its place. */
async function replaceFile(file: string, contents: string | Uint8Array): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  // A device or a pipe must stay what it is.
  if (existing && !existing.isFile()) return writeFile(file, contents);

  const target = existing ? await realpath(file) : file;
  const draft = path.join(path.dirname(target), `.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, contents, { mode: existing?.mode, flush: true });
    // The umask has taken its share of the mode above.
    if (existing) await chmod(draft, existing.mode);
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}
