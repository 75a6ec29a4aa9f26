import { MAX_DEPTH } from './flatten.js';
import type { SourceFile } from './source-file.js';

/** How many characters the entities of a DOCTYPE may add to a file. */
const MAX_EXPANSION = 2 ** 20;

const REFERENCE = /&([^\s&;<]+;)?/g;
const PREDEFINED = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const NOT_XML_CHARACTER = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** The first character that XML cannot hold, named as in `U+0007`. */
export function findForbidden(text: string): { name: string; offset: number } | undefined {
  const found = NOT_XML_CHARACTER.exec(text);
  if (!found) return undefined;
  const hex = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return { name: `U+${hex}`, offset: found.index };
}

/** Replaces the character and entity references of one file. */
export class XmlEntities {
  /** An external entity has no value. */
  readonly #declared = new Map<string, string | undefined>();
  readonly #expanded = new Map(Object.entries(PREDEFINED));
  #added = 0;

  constructor(private readonly file: SourceFile) {}

  declare(name: string, value: string | undefined): void {
    if (!this.#declared.has(name)) this.#declared.set(name, value);
  }

  /** @param offset Where `raw` is in the file. */
  decode(raw: string, offset: number, depth = 0): string {
    if (!raw.includes('&')) return raw;
    return raw.replace(REFERENCE, (_, reference: string | undefined, index: number) => {
      const at = depth ? offset : offset + index;
      if (!reference) this.file.fail(at, 'a bare "&": write "&amp;"');
      const name = reference.slice(0, -1);
      return name.startsWith('#') ? this.#character(name, at) : this.#entity(name, at, depth);
    });
  }

  #character(name: string, at: number): string {
    const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
    const character = String.fromCodePoint(code > 0x10ffff ? 0 : code);
    if (NOT_XML_CHARACTER.test(character)) this.file.fail(at, `&${name}; is no XML character`);
    return character;
  }

  #entity(name: string, at: number, depth: number): string {
    const text = this.#expanded.get(name) ?? this.#expand(name, at, depth);
    if (this.#declared.has(name) && (this.#added += text.length) > MAX_EXPANSION) {
      this.file.fail(at, `entities expand to more than ${MAX_EXPANSION} characters`);
    }
    return text;
  }

  #expand(name: string, at: number, depth: number): string {
    const refuse = (cause: string): never => this.file.fail(at, `the entity &${name}; ${cause}`);
    if (!this.#declared.has(name)) refuse('is not defined: write the character itself');
    const value = this.#declared.get(name) ?? refuse('is external, and is never loaded');
    if (value.includes('<')) refuse('holds markup, which is not supported');
    if (depth >= MAX_DEPTH) refuse(`refers to itself or is nested deeper than ${MAX_DEPTH} levels`);
    const text = this.decode(value, at, depth + 1);
    this.#expanded.set(name, text);
    return text;
  }
}
