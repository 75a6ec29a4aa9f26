import type { Catalog, TextEntry } from '../catalog.js';
import { field, isBranch, parseJson, type JsonBranch, type JsonNode } from '../json-tree.js';
import type { SourceFile } from '../source-file.js';

/** Each id repeats the keys above it, so a small file with a long key could fill the memory. */
const MAX_ID_GROWTH = 16;
const FREE_ID_CHARACTERS = 2 ** 20;

export function parseRoot(file: SourceFile): JsonBranch {
  const root = parseJson(file);
  return isBranch(root) ? root : file.fail(root.start, 'expected an object or an array');
}

/** Whether this is the `messages.json` of a browser extension. Other tools use that name too. */
export function holdsMessages(root: JsonBranch): boolean {
  const values = root.members.filter(({ key }) => key !== '$schema');
  return !root.isArray && values.every(({ node }) => messageOf(node));
}

export function messageOf(node: JsonNode): TextEntry | undefined {
  const text = field(node, 'message')?.value;
  const isHTML = field(node, 'isHTML')?.value === true;
  return typeof text === 'string' ? { text, isHTML } : undefined;
}

/** A string, or `{ text, isHTML }`. */
export function entryOf(node: JsonNode): TextEntry | undefined {
  const text = isBranch(node) ? field(node, 'text')?.value : node.value;
  const isHTML = isBranch(node) ? field(node, 'isHTML')?.value : false;
  return typeof text === 'string' && typeof isHTML === 'boolean' ? { text, isHTML } : undefined;
}

export function isNested(root: JsonBranch): boolean {
  return root.members.some(({ node }) => isBranch(node) && !entryOf(node));
}

/** Ids are dotted paths. Numbers, booleans and `null` are no texts. */
export function readJson(file: SourceFile, root: JsonBranch, isMessages: boolean): Catalog {
  const texts = new Map<string, TextEntry>();
  const definitions: { id: string; line: number }[] = [];
  let roomForIds = FREE_ID_CHARACTERS + MAX_ID_GROWTH * file.text.length;
  const visit = (branch: JsonBranch, prefix: string): void => {
    // The last of two equal keys hides the first, with all that is below it.
    const winners = new Map(branch.members.map(({ key, node }) => [key, node]));
    const repeated = new Set<string>();
    for (const { key, node, start } of branch.members) {
      const id = prefix + key;
      roomForIds -= id.length;
      if (roomForIds < 0)
        file.fail(start, `the ids grow to over ${MAX_ID_GROWTH} times the file's size`);
      const entry = isMessages ? messageOf(node) : entryOf(node);
      const wins = winners.get(key) === node;
      if (!wins) repeated.add(key);
      if (entry || repeated.has(key)) definitions.push({ id, line: file.lineAt(start) });
      if (wins && entry) texts.set(id, entry);
      else if (wins && isBranch(node) && !isMessages) visit(node, `${id}.`);
    }
  };
  visit(root, '');
  return { texts, definitions };
}
