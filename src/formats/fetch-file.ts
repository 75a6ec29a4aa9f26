import { FormatError } from '../errors.js';
import { download, MAX_FILE_BYTES } from './download.js';

/** Like {@link download}, but stops as soon as the file outgrows `maxBytes`, and refuses it. */
export async function fetchFile(url: string, maxBytes = MAX_FILE_BYTES): Promise<Uint8Array> {
  const bytes = await download(url, async ({ body }) => {
    const reader = body?.getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let size = 0;
    while (reader && size <= maxBytes) {
      const { value: chunk } = await reader.read();
      if (!chunk) break;
      chunks.push(chunk);
      size += chunk.length;
    }
    await reader?.cancel();
    return new Blob(chunks).arrayBuffer();
  });
  if (bytes.length <= maxBytes) return bytes;
  throw new FormatError(url, 1, `larger than ${maxBytes / 2 ** 20} MiB`);
}
