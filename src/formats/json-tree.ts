import { MAX_DEPTH } from './flatten.js';
import { SourceFile, type Span } from './source-file.js';

export interface JsonLeaf extends Span {
  readonly value: string | number | boolean | null;
}

export interface JsonBranch extends Span {
  readonly isArray: boolean;
  /** In the file's order, equal keys included. An array's keys are its indexes. */
  readonly members: readonly JsonMember[];
}

export interface JsonMember extends Span {
  readonly key: string;
  readonly node: JsonNode;
}

export type JsonNode = JsonLeaf | JsonBranch;

const SPACE = /\s*/y;
const COMMENT = /\/\/[^\n]*|\/\*[^]*?\*\//y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const STRING_PART = /[ !#-[\]-\uFFFF]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Reads JSON, with comments. Unlike `JSON.parse` it keeps the order of numeric keys, equal keys,
 * and the place of each value and fault.
 */
export function parseJson(file: SourceFile): JsonNode {
  const { text } = file;
  let at = 0;

  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const peek = (): string | undefined => {
    do take(SPACE);
    while (text[at] === '/' && take(COMMENT));
    return text[at];
  };
  const expected = (what: string): never => {
    if (at >= text.length) file.fail(text.length - 1, `expected ${what}, but the file ends`);
    return file.fail(at, `expected ${what}, found ${JSON.stringify(text[at])}`);
  };
  const skip = (character: string, what: string): void => {
    if (peek() !== character) expected(what);
    at++;
  };

  const string = (): string => {
    const start = at++;
    while (take(STRING_PART));
    if (text[at] === '\\') file.fail(at, `an unknown escape, ${text.slice(at, at + 2)}`);
    if (text[at] !== '"') expected('the closing quote of a string');
    return JSON.parse(text.slice(start, ++at)) as string;
  };

  const member = (index: number | undefined, depth: number): JsonMember => {
    if (peek() !== '"' && index === undefined) expected('a key in double quotes');
    const start = at;
    const key = index?.toString() ?? string();
    if (index === undefined) skip(':', '":"');
    return { key, node: value(depth + 1), start, end: at };
  };

  const branch = (isArray: boolean, depth: number): JsonBranch => {
    if (depth > MAX_DEPTH) file.fail(at, `nested deeper than ${MAX_DEPTH} levels`);
    const start = at++;
    const closing = isArray ? ']' : '}';
    const members: JsonMember[] = [];
    while (peek() !== closing) {
      if (members.length) {
        const comma = at;
        skip(',', `"," or "${closing}"`);
        if (peek() === closing) file.fail(comma, `a comma before "${closing}"`);
      }
      members.push(member(isArray ? members.length : undefined, depth));
    }
    return { isArray, members, start, end: ++at };
  };

  const value = (depth: number): JsonNode => {
    const first = peek();
    const start = at;
    if (first === '{' || first === '[') return branch(first === '[', depth);
    if (first === '"') return { value: string(), start, end: at };
    if (!take(LITERAL)) expected('a value');
    return { value: JSON.parse(text.slice(start, at)) as JsonLeaf['value'], start, end: at };
  };

  const root = value(1);
  if (peek() !== undefined) expected('the end of the file');
  return root;
}

export function isBranch(node: JsonNode): node is JsonBranch {
  return 'members' in node;
}

/** The value under `key`, if `node` is an object that has a plain one there. */
export function field(node: JsonNode, key: string): JsonLeaf | undefined {
  const found = isBranch(node) ? node.members.findLast((m) => m.key === key)?.node : undefined;
  return found && !isBranch(found) ? found : undefined;
}

/** What `JSON.parse` would give. */
export function toValue(node: JsonNode): unknown {
  if (!isBranch(node)) return node.value;
  return node.isArray
    ? node.members.map((member) => toValue(member.node))
    : Object.fromEntries(node.members.map((member) => [member.key, toValue(member.node)]));
}

export function parseJsonValue(text: string, name: string): unknown {
  return toValue(parseJson(new SourceFile(text, name)));
}
