import type { TextEntry } from './catalog.js';

export const MAX_DEPTH = 64;

/**
 * The strings in nested objects and arrays, by their dotted paths. `{ text, isHTML }` counts as
 * one text.
 */
export function flattenTexts(tree: object): Map<string, TextEntry> {
  const texts = new Map<string, TextEntry>();
  const visit = (branch: object, prefix: string, depth: number): void => {
    if (depth > MAX_DEPTH) throw new RangeError(`nested deeper than ${MAX_DEPTH} levels`);
    const entries: Iterable<[string, unknown]> =
      branch instanceof Map ? branch : Object.entries(branch);
    for (const [key, value] of entries) {
      if (typeof value === 'string') texts.set(prefix + key, { text: value, isHTML: false });
      else if (isEntry(value)) texts.set(prefix + key, value);
      else if (value && typeof value === 'object') visit(value, `${prefix}${key}.`, depth + 1);
    }
  };
  visit(tree, '', 1);
  return texts;
}

function isEntry(value: unknown): value is TextEntry {
  const entry = value as Partial<TextEntry> | null;
  return typeof entry?.text === 'string' && typeof entry.isHTML === 'boolean';
}
