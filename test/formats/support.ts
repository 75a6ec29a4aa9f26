import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readCatalog, writeCatalog } from 'ml-elements/formats';

export const SEEDED = { seed: 20, numRuns: 150 };

export const plain = (text: string) => ({ text, isHTML: false });
export const html = (text: string) => ({ text, isHTML: true });

export const textsOf = (texts) => Object.fromEntries([...texts].map(([id, e]) => [id, e.text]));

/** The texts of a file, as a plain object. */
export async function read(name: string, contents, options = {}) {
  return textsOf((await readCatalog(contents, { name, ...options })).texts);
}

export async function write(catalog, format: string) {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(await writeCatalog(catalog, format));
}

/** Reads a file, sets texts or removes them (`null`), and writes it in its own format. */
export async function edit(name: string, contents: string, changes: object) {
  const catalog = await readCatalog(contents, { name });
  for (const [id, change] of Object.entries(changes)) {
    if (change === null) catalog.texts.delete(id);
    else catalog.texts.set(id, typeof change === 'string' ? plain(change) : change);
  }
  return write(catalog, catalog.origin.format);
}

export function assertRefused(name: string, contents, line: number, cause: RegExp) {
  const expected = { name: 'FormatError', file: name, line, cause };
  return assert.rejects(readCatalog(contents, { name }), expected);
}

/** Strings made of what means something in one format or another. */
export const trickyString = fc.string({
  maxLength: 6,
  unit: fc.constantFrom(
    ...` \t\n\r\\"'<>&=:#!,;|.+-@{}/u0aé€😀\uFEFF\u00A0\u2028`,
    ...[']]>', '&amp;', '<b>', '\r\n', '# ', '__proto__', 'text', 'message'],
  ),
});
export const anyEntry = fc
  .tuple(trickyString, fc.boolean())
  .map(([text, isHTML]) => ({ text, isHTML }));
export const anyTexts = fc
  .array(fc.tuple(trickyString, anyEntry), { maxLength: 6 })
  .map((entries) => new Map(entries));
