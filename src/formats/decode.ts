import { FormatError, IllegalArgumentError } from '../errors.js';
import { MAX_FILE_BYTES } from './download.js';

export type FileContents = Uint8Array | ArrayBuffer | string;

const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/;

/**
 * A file's text, without its byte order mark. The encoding is the first that applies of: the mark,
 * UTF-16 without a mark, an XML declaration, UTF-8, and Windows-1252, which includes Latin-1.
 */
export function decodeText(contents: FileContents, name: string): string {
  const data = typeof contents === 'string' ? contents : toBytes(contents, name);
  if (data.length > MAX_FILE_BYTES) {
    throw new FormatError(name, 1, `larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`);
  }
  return (typeof data === 'string' ? data : decodeBytes(data, name)).replace(/^\uFEFF+/, '');
}

function toBytes(data: Uint8Array | ArrayBuffer, name: string): Uint8Array {
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (typeof data?.byteLength === 'number') return new Uint8Array(data);
  throw new IllegalArgumentError(`${name}: expected a Uint8Array, an ArrayBuffer or a string`);
}

function decodeBytes(bytes: Uint8Array, name: string): string {
  const encoding = statedEncoding(bytes.subarray(0, 1024), name);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, legacyOptions(encoding));
  } catch (error) {
    if (error instanceof RangeError) throw new FormatError(name, 1, `unknown encoding ${encoding}`);
  }

  const damaged = new TextDecoder(encoding).decode(bytes);
  const line = damaged.slice(0, damaged.indexOf('\uFFFD')).split(/\r\n?|\n/).length;
  if (encoding || isMostlyIntact(damaged)) {
    const cause = `bytes that are not valid ${(encoding ?? 'utf-8').toUpperCase()}`;
    throw new FormatError(name, line, `${cause}: the file is damaged or cut short`);
  }
  const western = new TextDecoder('windows-1252').decode(bytes, legacyOptions('windows-1252'));
  if (!looksWestern(western)) {
    throw new FormatError(name, line, 'neither UTF-8 nor Windows-1252: save the file as UTF-8');
  }
  return western;
}

/** Some Node versions decode Windows-1252 as Latin-1, losing `€` and quotes, unless streaming. */
function legacyOptions(encoding = 'utf-8'): { stream: boolean } {
  return { stream: new TextDecoder(encoding).encoding === 'windows-1252' };
}

function statedEncoding(head: Uint8Array, name: string): string | undefined {
  const start = String.fromCharCode(...head);
  if (/^(PK\cC\cD|\xD0\xCF.\xE0)/.test(start)) {
    throw new FormatError(name, 1, 'a workbook or an archive, not a text file');
  }
  if (/^(\xFF\xFE\0\0|\0\0\xFE\xFF|.\0\0\0|\0\0\0.)/s.test(start)) {
    throw new FormatError(name, 1, 'UTF-32 or binary data: save the file as UTF-8');
  }
  if (start.startsWith('\xEF\xBB\xBF')) return 'utf-8';
  if (start.startsWith('\xFF\xFE')) return 'utf-16le';
  if (start.startsWith('\xFE\xFF')) return 'utf-16be';
  // UTF-16 gives each ASCII character a zero byte, which other text never has.
  if (count(start, /\0/g) > start.length / 16)
    return start.indexOf('\0') % 2 ? 'utf-16le' : 'utf-16be';
  // Editors leave a Unicode declaration in place when they save in another encoding.
  const declared = DECLARED_ENCODING.exec(start)?.[1];
  return declared && !/^(utf|ucs|unicode)/i.test(declared) ? declared : undefined;
}

function count(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, '').length;
}

/** Western text makes valid UTF-8 only by rare accident, so this is UTF-8 with damage. */
function isMostlyIntact(utf8: string): boolean {
  return count(utf8, /[\x80-\uFFFC]/g) > count(utf8.slice(0, -1), /\uFFFD/g);
}

/**
 * Western words have an accent here and there. Other scripts come out as long runs of them, as
 * bytes that Windows-1252 leaves unused, or in the case of katakana as a string of florins.
 */
function looksWestern(text: string): boolean {
  if (/[\x80-\x9F]|ƒ.ƒ/.test(text)) return false;
  const runs = text.match(/[\x80-\uFFFF]{4,}/g)?.join('') ?? '';
  // One short run, such as a row of umlauts, says nothing unless it has letters that are rare.
  if (runs.length < 32 && !/[ÐðÞþ¤¦¯¸]/.test(runs)) return true;
  return runs.length * 2 <= count(text, /[\x80-\uFFFF]/g);
}
