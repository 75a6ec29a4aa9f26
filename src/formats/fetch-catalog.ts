import { MissingResourceError } from '../errors.js';
import { ROOT_LOCALE } from '../locale/tag.js';
import type { Catalog } from './catalog.js';
import { fetchFile } from './fetch-file.js';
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
  const bytes = await fetchFile(url);
  // The server of a single-page app answers every unknown path with the app's page.
  if (
    /^\s*(<!--[^]*?-->\s*)?<(!doctype )?html/i.test(
      new TextDecoder().decode(bytes.subarray(0, 1024)),
    )
  ) {
    throw new MissingResourceError(`${url}: the server sent an HTML page`);
  }
  const texts = readPlainJson(bytes, url);
  if (texts) return { texts };
  const { readCatalog } = await import('./read-catalog.js');
  return readCatalog(bytes, { name: url });
}

/**
 * Well-formed UTF-8 JSON is the common case and needs no reader of ours, so a page that uses it
 * downloads none. All else goes to `readCatalog`, which can also say where a fault is.
 */
function readPlainJson(bytes: Uint8Array, url: string): Catalog['texts'] | undefined {
  if (!/^[^?#]*\.json([?#]|$)/i.test(url) || /(^|\/)messages\.json/i.test(url)) return undefined;
  try {
    const tree: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    return tree && typeof tree === 'object' ? flattenTexts(tree) : undefined;
  } catch {
    return undefined;
  }
}
