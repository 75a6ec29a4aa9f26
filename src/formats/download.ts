import { MissingResourceError, toError } from '../errors.js';

export const MAX_FILE_BYTES = 32 * 2 ** 20;

// Object stores answer 403 for a file that they do not have.
const ABSENT_STATUSES = [403, 404, 410];

/** Rejects with `MissingResourceError` if the server does not have the file. Errors name the URL. */
export async function download(
  url: string,
  readBody = (response: Response): Promise<ArrayBuffer> => response.arrayBuffer(),
): Promise<Uint8Array> {
  let response: Response;
  try {
    response = await fetch(url);
    if (response.ok) return new Uint8Array(await readBody(response));
  } catch (cause) {
    throw new Error(`${url}: ${toError(cause).message}`, { cause });
  }
  const Failure = ABSENT_STATUSES.includes(response.status) ? MissingResourceError : Error;
  throw new Failure(`${url}: HTTP ${response.status}`);
}
