import { ROOT_LOCALE } from '../locale/tag.js';
import type { Catalog } from './catalog.js';
import { download, MAX_FILE_BYTES } from './download.js';
import { flattenTexts } from './flatten.js';

/**
 * Fills in `{locale}` (`de-CH`) and `{locale_}` (`de_CH`). The root's file has no suffix:
 * `texts_{locale}.xml` gives `texts.xml`.
 */
export function catalogUrl(pattern: string, locale: string): string {
  return (locale === ROOT_LOCALE ? pattern.replace(/[-_.]\{locale_?\}/g, '') : pattern)
    .replaceAll('{locale}', locale)
    .replaceAll('{locale_}', locale.replaceAll('-', '_'));
}

/** Downloads and reads a catalog. Rejects with `MissingResourceError` if there is none. */
export async function fetchCatalog(url: string): Promise<Catalog> {
  const bytes = await download(url);
  // Well-formed UTF-8 JSON is the common case and needs no reader of ours, so a page that uses it
  // downloads none. A browser extension's `messages.json` has a shape of its own.
  try {
    const tree: unknown =
      bytes.length <= MAX_FILE_BYTES &&
      /^[^?#]*(?<!(^|\/)messages)\.json([?#]|$)/i.test(url) &&
      JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    if (tree && typeof tree === 'object') return { texts: flattenTexts(tree) };
  } catch {
    // The full reader can say where the fault is.
  }
  return (await import('./read-download.js')).readDownload(bytes, url);
}
