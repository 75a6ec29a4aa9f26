import { FormatError, IllegalArgumentError, toError } from '../errors.js';
import { decodeText, type FileContents } from '../formats/decode.js';
import { fetchFile } from '../formats/fetch-file.js';
import type { DialogLocation } from './dialog-url.js';
import { MAX_DIALOG_BYTES } from './limits.js';

/** Gives the contents of the file at an absolute URL, or nothing if there is no such file. */
export type FileLoader = (
  url: string,
) => FileContents | null | undefined | Promise<FileContents | null | undefined>;

export interface DialogFile extends DialogLocation {
  /** What errors call the file. */
  name: string;
  text: string;
  isXdl: boolean;
}

const HTML_PAGE = /^\s*(<!--[^]*?-->\s*)?<(!doctype )?html/i;

/** The server of a single-page app answers every unknown path with the app's page. */
export const isHtmlPage = (text: string): boolean => HTML_PAGE.test(text.slice(0, 1024));

export async function loadDialogFile(
  location: DialogLocation,
  loadFile: FileLoader = (url) => fetchFile(url, MAX_DIALOG_BYTES),
): Promise<DialogFile> {
  const { href, pathname, protocol } = location.url;
  const name = protocol === 'data:' ? 'data: URL' : href;
  const notFound = `No dialog was found at the URL ${name}`;

  let contents;
  try {
    contents = await loadFile(href.split('#')[0]!);
  } catch (cause) {
    if (cause instanceof FormatError) throw cause;
    const reason = toError(cause).message.replace(`${href}: `, '');
    throw new IllegalArgumentError(`${notFound}: ${reason}`, { cause });
  }
  if (contents === null || contents === undefined) throw new IllegalArgumentError(notFound);
  if ((typeof contents === 'string' ? contents.length : contents.byteLength) > MAX_DIALOG_BYTES) {
    throw new FormatError(name, 1, `larger than ${MAX_DIALOG_BYTES / 2 ** 20} MiB`);
  }

  const text = decodeText(contents, name);
  // A `blob:` URL has no file name, and a document keeps its dialogs as `.xml`.
  const looksLikeXdl = text.includes('openoffice.org/2000/dialog') && !/<ml-dialog/i.test(text);
  const isXdl = /\.xdl$/i.test(pathname) || looksLikeXdl;
  if (isXdl && isHtmlPage(text)) {
    throw new IllegalArgumentError(`${notFound}: the server sent an HTML page`);
  }
  return { ...location, name, text, isXdl };
}
