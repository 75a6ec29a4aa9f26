import { FormatError, MissingResourceError, toError } from '../errors.js';

export const MAX_FILE_BYTES = 32 * 2 ** 20;

// Object stores answer 403 for a file that they do not have.
const ABSENT_STATUSES = [403, 404, 410];

/**
 * Downloads a file, and stops as soon as it outgrows `maxBytes`.
 * Rejects with `MissingResourceError` if the server does not have it. Every error names the URL.
 */
export async function fetchFile(url: string, maxBytes = MAX_FILE_BYTES): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  let response: Response;
  try {
    response = await fetch(url);
    const reader = response.body?.getReader();
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      chunks.push(chunk);
      if ((size += chunk.length) > maxBytes) await reader?.cancel();
    }
  } catch (cause) {
    throw new Error(`${url}: ${toError(cause).message}`, { cause });
  }

  if (!response.ok) {
    const Failure = ABSENT_STATUSES.includes(response.status) ? MissingResourceError : Error;
    throw new Failure(`${url}: HTTP ${response.status}`);
  }
  if (size > maxBytes) throw new FormatError(url, 1, `larger than ${maxBytes / 2 ** 20} MiB`);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
