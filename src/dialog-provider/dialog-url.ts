import { IllegalArgumentError } from '../errors.js';

/** The URL of each library's folder, by the library's name. */
export type DialogLibraries =
  Readonly<Record<string, string | URL>> | ReadonlyMap<string, string | URL>;

export interface DialogLocation {
  url: URL;
  isInLibrary: boolean;
}

const LIBRARY_SCHEME = 'vnd.sun.star.script:';

/** Where the file is that a dialog's URL stands for. */
export function locateDialog(address: unknown, libraries: DialogLibraries): DialogLocation {
  const text = typeof address === 'string' || address instanceof URL ? String(address).trim() : '';
  if (!text) throw new IllegalArgumentError('The URL of the dialog is missing');
  const url = toUrl(text);
  if (url.protocol !== LIBRARY_SCHEME) return { url, isInLibrary: false };

  const [, library, dialog] = /^([^./\\]+)\.([^./\\]+)$/.exec(decodePath(url)) ?? [];
  if (!library || !dialog) {
    throw new IllegalArgumentError(
      `The URL "${text}" is not of the form ${LIBRARY_SCHEME}Library.Dialog?location=application`,
    );
  }
  const folders = new Map<string, string | URL>(
    libraries instanceof Map ? libraries : Object.entries(libraries),
  );
  const folder = folders.get(library);
  if (folder === undefined) {
    const known = [...folders.keys()].join(', ') || 'none';
    throw new IllegalArgumentError(
      `The URL "${text}" names the unknown library "${library}". Known libraries: ${known}`,
    );
  }
  const base = toUrl(String(folder));
  if (!/(\/|\.xlb)$/.test(base.pathname)) base.pathname += '/';
  return { url: new URL(`${encodeURIComponent(dialog)}.xdl`, base), isInLibrary: true };
}

/** The URL, if it leads to the server of the page or to that of the dialog file. */
export function firstPartyUrl(address: string, file: URL): URL | undefined {
  const base = /^(blob|data):$/.test(file.protocol) ? document.baseURI : file;
  if (!URL.canParse(address, base)) return undefined;
  const url = new URL(address, base);
  const isOwn =
    /^https?:$/.test(url.protocol) && [location.origin, file.origin].includes(url.origin);
  return isOwn ? url : undefined;
}

/** The URL of an image, if showing it asks nothing of a third party. */
export function allowedImage(address: string | undefined, file: URL): string | undefined {
  if (!address) return undefined;
  return /^data:image\//i.test(address) ? address : firstPartyUrl(address, file)?.href;
}

/** The URL of a link, if following it runs no script. */
export function allowedLink(address: string | undefined, file: URL): string | undefined {
  if (!address) return undefined;
  const url = URL.canParse(address) ? new URL(address) : firstPartyUrl(address, file);
  return url && /^(https?|mailto|tel):$/.test(url.protocol) ? url.href : undefined;
}

function toUrl(text: string): URL {
  const url = URL.canParse(text, document.baseURI) && new URL(text, document.baseURI);
  if (url && url.protocol !== 'javascript:') return url;
  throw new IllegalArgumentError(`The URL "${text}" is not valid`);
}

function decodePath({ pathname }: URL): string {
  try {
    return decodeURIComponent(pathname);
  } catch {
    return pathname;
  }
}
