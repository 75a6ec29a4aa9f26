import { MAX_DEPTH } from './flatten.js';
import type { SourceFile, Span } from './source-file.js';
import { findForbidden, type XmlEntities } from './xml-entities.js';

const NAME = '[A-Za-z_:\\xC0-\\u1FFF\\u3001-\\uD7FF][-\\w:.\\xB7\\xC0-\\u1FFF\\u3001-\\uD7FF]*';
const TAG_NAME = new RegExp(`</?(${NAME})`, 'y');
const ATTRIBUTE = new RegExp(`[ \\t\\n]+(${NAME})\\s*=\\s*("[^"<]*"|'[^'<]*')`, 'y');
const TAG_END = /[ \t\n]*(\/?)>/y;
const ENTITY = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/y;

/** Where an element is in its file. */
export interface ElementSpan extends Span {
  /** Between the tags. Of `<a/>`, the empty stretch before the slash. */
  readonly content: Span;
}

/**
 * fast-xml-parser reads mismatched tags, truncated files and broken attributes without a word, and
 * its validator lets some of them through too. This refuses all that is not well-formed.
 */
export class XmlSyntax {
  /** The elements, in the order of their start tags. */
  readonly spans: ElementSpan[] = [];
  /** Processing instructions inside the root. */
  readonly instructions: Span[] = [];
  readonly #open: { name: string; index: number; start: number; contentStart: number }[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly entities: XmlEntities,
  ) {}

  check(): void {
    const { text } = this.file;
    const forbidden = findForbidden(text);
    if (forbidden) this.file.fail(forbidden.offset, `${forbidden.name} is no XML character`);
    for (let at = 0; at < text.length;) at = text[at] === '<' ? this.#markup(at) : this.#text(at);

    const unclosed = this.#open.at(-1);
    if (unclosed) {
      const line = this.file.lineAt(unclosed.start);
      this.file.fail(text.length - 1, `the file ends inside <${unclosed.name}> of line ${line}`);
    }
    if (this.spans.length === 0) this.file.fail(0, 'the file has no root element');
  }

  // Each of these takes the offset of a construct, and gives the offset after it.

  #text(at: number): number {
    const next = this.file.text.indexOf('<', at);
    const end = next < 0 ? this.file.text.length : next;
    const stray = this.#open.length ? -1 : this.file.text.slice(at, end).search(/\S/);
    if (stray >= 0) this.file.fail(at + stray, 'text outside the root element');
    return end;
  }

  #markup(at: number): number {
    const is = (opening: string): boolean => this.file.text.startsWith(opening, at);
    if (is('</')) return this.#endTag(at);
    if (is('<!--')) return this.#past('-->', at + 4, 'a comment');
    if (is('<![CDATA[') && this.#open.length) return this.#past(']]>', at, 'a CDATA section');
    if (is('<!DOCTYPE') && this.spans.length === 0) return this.#doctype(at);
    if (!is('<?')) return this.#startTag(at);
    const end = this.#past('?>', at + 2, 'a processing instruction');
    if (this.#open.length) this.instructions.push({ start: at, end });
    return end;
  }

  #past(closing: string, at: number, what: string): number {
    const index = this.file.text.indexOf(closing, at);
    return index < 0 ? this.file.fail(at, `${what} is not closed`) : index + closing.length;
  }

  #doctype(start: number): number {
    const { text } = this.file;
    for (let at = start, depth = 0; at < text.length;) {
      const character = text[at];
      if (text.startsWith('<!--', at)) at = this.#past('-->', at + 4, 'a comment');
      else if (character === '"' || character === "'")
        at = this.#past(character, at + 1, 'a quote');
      else {
        const entity = this.file.matchAt(ENTITY, at++);
        if (entity) this.entities.declare(entity[1]!, entity[2] ?? entity[3]);
        if (character === '<') depth++;
        if (character === '>' && --depth === 0) return at;
      }
    }
    return this.file.fail(start, 'the DOCTYPE is not closed');
  }

  #startTag(start: number): number {
    const { file } = this;
    const name = file.matchAt(TAG_NAME, start)?.[1] ?? file.fail(start, 'a bare "<": write "&lt;"');
    if (this.spans.length && !this.#open.length)
      file.fail(start, `a second root element, <${name}>`);
    if (this.#open.length >= MAX_DEPTH) file.fail(start, `nested deeper than ${MAX_DEPTH} levels`);

    let at = start + 1 + name.length;
    const seen = new Set<string | undefined>();
    for (let match; (match = file.matchAt(ATTRIBUTE, at)); at += match[0].length) {
      if (seen.has(match[1])) file.fail(at, `<${name}> has the attribute ${match[1]} twice`);
      seen.add(match[1]);
    }
    const [closing, slash] = file.matchAt(TAG_END, at) ?? this.#badTag(at, name);
    const end = at + closing.length;
    const index = this.spans.push({ start, end, content: { start: end - 2, end: end - 2 } }) - 1;
    if (!slash) this.#open.push({ name, index, start, contentStart: end });
    return end;
  }

  #endTag(at: number): number {
    const { file } = this;
    const name = file.matchAt(TAG_NAME, at)?.[1] ?? '';
    const [closing, slash] = file.matchAt(TAG_END, at + 2 + name.length) ?? [];
    if (!closing || slash) return file.fail(at, `the tag </${name}> is not closed`);
    const open = this.#open.pop() ?? file.fail(at, `</${name}> closes nothing`);
    if (open.name !== name) {
      file.fail(at, `</${name}> does not close <${open.name}> of line ${file.lineAt(open.start)}`);
    }
    const end = at + 2 + name.length + closing.length;
    const content = { start: open.contentStart, end: at };
    this.spans[open.index] = { start: open.start, end, content };
    return end;
  }

  #badTag(at: number, name: string): never {
    const rest = this.file.text.slice(at);
    const cause = rest.includes('>')
      ? `a malformed attribute in <${name}>: write name="value", and "&lt;" for "<"`
      : `the file ends inside the tag <${name}>`;
    return this.file.fail(at + Math.max(rest.search(/\S/), 0), cause);
  }
}
