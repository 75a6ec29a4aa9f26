import { MissingResourceError } from '../errors.js';
import type { Catalog } from './catalog.js';
import { readCatalog } from './read-catalog.js';

const HTML_PAGE = /^\s*(<!--[^]*?-->\s*)?<(!doctype )?html/i;

/** The server of a single-page app answers every unknown path with the app's page. */
export function refuseHtmlPage(bytes: Uint8Array, url: string): void {
  if (HTML_PAGE.test(new TextDecoder().decode(bytes.subarray(0, 1024)))) {
    throw new MissingResourceError(`${url}: the server sent an HTML page`);
  }
}

/** Reads what a server has sent for a catalog's URL. */
export function readDownload(bytes: Uint8Array, url: string): Promise<Catalog> {
  refuseHtmlPage(bytes, url);
  return readCatalog(bytes, { name: url });
}
