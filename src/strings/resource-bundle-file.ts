import { MissingResourceError } from '../errors.js';
import { fetchFile } from '../formats/fetch-file.js';
import type { BundleElements } from './resource-bundle.js';

const MODULE = /^[^?#]*\.m?js([?#]|$)/i;

/** The values in one file of a family. Rejects with `MissingResourceError` if there is none. */
export async function readBundleFile(location: string): Promise<BundleElements> {
  const url = toUrl(location);
  // Modules are read too, because `import()` does not tell a missing one from a broken one.
  const bytes = url.protocol === 'file:' ? await readFromDisk(url) : await fetchFile(url.href);
  const { readDownload, refuseHtmlPage } = await import('../formats/read-download.js');
  if (MODULE.test(url.href)) {
    refuseHtmlPage(bytes, location);
    return exportsOf(
      (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)) as object,
    );
  }

  const { texts, origin } = await readDownload(bytes, location);
  if (origin?.format !== 'json') return new Map([...texts].map(([id, { text }]) => [id, text]));
  const { parseJsonValue } = await import('../formats/json-tree.js');
  return parseJsonValue(origin.text, location) as BundleElements;
}

/** A module's default export or else its named ones. Any other object is taken as it is. */
export function exportsOf(loaded: object): BundleElements {
  const isModule = Object.prototype.toString.call(loaded) === '[object Module]';
  const main = isModule ? (loaded as { default?: unknown }).default : undefined;
  return (main && typeof main === 'object' ? main : loaded) as BundleElements;
}

// Node's modules come through `process`, where a bundler for browsers does not look for them.
function toUrl(location: string): URL {
  const { document, location: page } = globalThis as Partial<typeof globalThis>;
  const base = document?.baseURI ?? page?.href;
  if (base || /^[a-z][a-z\d+.-]+:/i.test(location)) return new URL(location, base);
  return process.getBuiltinModule('node:url').pathToFileURL(location);
}

async function readFromDisk(url: URL): Promise<Uint8Array> {
  const disk = globalThis.process?.getBuiltinModule?.('node:fs/promises');
  try {
    return await (disk ? disk.readFile(url) : fetchFile(url.href));
  } catch (error) {
    if ((error as { code?: string }).code !== 'ENOENT') throw error;
    throw new MissingResourceError(`${url.href}: no such file`);
  }
}
