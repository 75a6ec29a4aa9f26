import { IllegalArgumentError } from '../../errors.js';
import { isSameEntry, type Catalog, type TextEntry } from '../catalog.js';
import { MAX_DEPTH } from '../flatten.js';
import { isBranch, toValue, type JsonBranch, type JsonNode } from '../json-tree.js';
import { entryOf, isNested, messageOf, parseRoot, readJson } from '../readers/json.js';
import { SourceFile } from '../source-file.js';
import { breakBefore } from './edits.js';
import { Group } from './json-layout.js';

type JsonFormat = 'json' | 'nested-json' | 'messages.json';

const BLANK = new SourceFile('{}\n', 'texts.json');

export function writeJson(catalog: Catalog, format: JsonFormat, file = BLANK): string {
  const { texts } = catalog;
  const root = parseRoot(file);
  const isMessages = format === 'messages.json';
  const wasNested = !isMessages && isNested(root);
  if (format === 'nested-json' && !wasNested && file !== BLANK) return writeJson(catalog, format);

  const current = readJson(file, root, isMessages).texts;
  const indent = breakBefore(file, root.members[0]?.start ?? 0).slice(1) || '  ';
  const encode = (entry: TextEntry, old?: JsonNode): string => {
    const value = isMessages ? toMessage(entry, old) : toText(entry, old);
    if (!isMessages || typeof value === 'string') return JSON.stringify(value);
    return JSON.stringify(value, null, indent).replaceAll('\n', `\n${indent}`);
  };

  const update = (branch: JsonBranch, prefix: string): Group =>
    Group.of(file, branch, ({ key, node }) => {
      const id = prefix + key;
      const written = (): string => file.text.slice(node.start, node.end);
      if (isMessages ? messageOf(node) : entryOf(node)) {
        const entry = texts.get(id);
        return entry && (isSameEntry(entry, current.get(id)) ? written() : encode(entry, node));
      }
      if (!isBranch(node) || isMessages) return written();
      const group = update(node, `${id}.`);
      return group.isEmptied ? undefined : group;
    });

  const top = update(root, '');
  const added = [...texts].filter(([id]) => !current.has(id));
  const nests = wasNested || format === 'nested-json';
  if (nests) refuseCollisions(texts, current);
  for (const [id, entry] of added) place(top, nests ? id.split('.') : [id], encode(entry));
  return file.text.slice(0, root.start) + top.print('\n', indent) + file.text.slice(root.end);
}

function fieldsOf(node?: JsonNode): object | undefined {
  return node && isBranch(node) ? (toValue(node) as object) : undefined;
}

function toText({ text, isHTML }: TextEntry, old?: JsonNode): unknown {
  const fields = fieldsOf(old);
  return fields || isHTML ? { ...fields, text, isHTML } : text;
}

function toMessage({ text, isHTML }: TextEntry, old?: JsonNode): unknown {
  return { ...fieldsOf(old), message: text, isHTML: isHTML || undefined };
}

/** Nested, `a` cannot be both a text and the object that holds `a.b`. */
function refuseCollisions(texts: Catalog['texts'], current: Catalog['texts']): void {
  for (const id of texts.keys()) {
    for (let dot = id.indexOf('.'); dot >= 0; dot = id.indexOf('.', dot + 1)) {
      const parent = id.slice(0, dot);
      if (texts.has(parent) && !(current.has(parent) && current.has(id))) {
        throw new IllegalArgumentError(
          `"${parent}" collides with "${id}" in nested JSON: rename one, or write flat JSON`,
        );
      }
    }
  }
}

/** Where a number or the depth limit bars the way, the rest of the path becomes one dotted key. */
function place(top: Group, path: string[], value: string): void {
  let group = top;
  let depth = 0;
  for (; depth < Math.min(path.length - 1, MAX_DEPTH - 2); depth++) {
    const key = path[depth]!;
    const next = group.get(key) ?? new Group();
    if (typeof next === 'string') break;
    group.set(key, next);
    group = next;
  }
  group.set(path.slice(depth).join('.'), value);
}
