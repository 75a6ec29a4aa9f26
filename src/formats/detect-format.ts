import { FormatError } from '../errors.js';
import type { CatalogFormat } from './catalog.js';

const BY_EXTENSION = new Map<string, CatalogFormat>([
  ['xml', 'xml'],
  ['properties', 'properties'],
  ['json', 'json'],
  ['jsonc', 'json'],
  ['xlf', 'xliff-1.2'],
  ['xliff', 'xliff-1.2'],
  ['xlf2', 'xliff-2.0'],
  ['csv', 'csv'],
  ['tsv', 'tsv'],
  ['tab', 'tsv'],
]);

// These would pass for `.properties` or JSON, and give wrong texts.
const LOOKALIKES = ['arb', 'ftl', 'ini', 'strings', 'toml', 'xcstrings'];

function fileName(nameOrUrl: string): string {
  const path = nameOrUrl.toLowerCase();
  // In the name of a file on disk, `#` and `?` are ordinary characters.
  const [beforeQuery = ''] = path.split(/[?#]/, 1);
  const isUrl = /\.\w+$|^\w\w+:/.test(beforeQuery) || path.includes('=');
  return (isUrl ? beforeQuery : path).split(/[/\\]/).at(-1)!;
}

const extensionOf = (nameOrUrl: string): string => fileName(nameOrUrl).split('.').at(-1)!;

/** The format that a file name, a URL or a bare extension stands for. */
export function formatOfName(nameOrUrl: string): CatalogFormat | undefined {
  if (fileName(nameOrUrl) === 'messages.json') return 'messages.json';
  return BY_EXTENSION.get(extensionOf(nameOrUrl));
}

/** By the name, or else by the content. The readers tell the kinds of XML and JSON apart. */
export function detectFormat(name: string, text: string): CatalogFormat {
  const isLookalike = name.includes('.') && LOOKALIKES.includes(extensionOf(name));
  const format = formatOfName(name) ?? (isLookalike ? undefined : formatOfContent(text));
  if (format) return format;
  throw new FormatError(name, 1, 'not texts XML, .properties, JSON, XLIFF, CSV or TSV');
}

function formatOfContent(text: string): CatalogFormat | undefined {
  const start = text.trimStart().slice(0, 2 ** 16);
  if (start.startsWith('<')) return 'xml';
  if (/^([{[]|\/[/*])/.test(start)) return 'json';
  const lines = start.split(/[\r\n]+/).filter((line) => !/^\s*([#!]|$)/.test(line));
  if (/^sep=.$/.test(lines[0] ?? '')) return 'csv';
  if (/^\s*([^\s"\\,;=]|\\.)+\s*=/.test(lines[0] ?? '')) return 'properties';
  const isHeader = (line: string): boolean => /^[^=:]*[,;\t]"?[a-z]{2,3}\b/i.test(line);
  return lines.slice(0, 5).some(isHeader) ? 'csv' : undefined;
}
