import { IllegalArgumentError } from '../../errors.js';
import type { TextEntry } from '../catalog.js';
import type { SourceFile } from '../source-file.js';
import { findForbidden } from '../xml-entities.js';
import { escapeAttribute } from '../xml-escape.js';
import { childElements, type XmlElement } from '../xml.js';
import { applyEdits, breakBefore, insertion, replacement, type Edit } from './edits.js';

/** An attribute that is `undefined` is left out. */
export type Attributes = Record<string, string | undefined>;

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function requireXmlCharacters(texts: Iterable<[string, TextEntry]>): void {
  for (const [id, { text }] of texts) {
    const found = findForbidden(`${id} ${text}`);
    if (found) {
      throw new IllegalArgumentError(`${JSON.stringify(id)} holds ${found.name}, which XML cannot`);
    }
  }
}

/** The result is always UTF-8, with its declaration first. */
export function applyXmlEdits(file: SourceFile, edits: readonly Edit[]): string {
  return applyEdits(file, edits)
    .trimStart()
    .replace(/^(<\?xml\s[^>]*?encoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, '$1UTF-8');
}

function opening(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeAttribute(value)}"`,
  );
  return `<${name}${written.join('')}`;
}

export function startTag(name: string, attributes: Attributes): string {
  return `${opening(name, attributes)}>`;
}

export function tag(name: string, attributes: Attributes, content: string): string {
  return `${startTag(name, attributes)}${content}</${name}>`;
}

/** A name in the namespace of `element`. */
export function nameBeside(element: XmlElement, localName: string): string {
  return element.name.slice(0, -element.localName.length) + localName;
}

const isSelfClosing = ({ content, end }: XmlElement): boolean => content.end === end - 2;

export function setAttributes(element: XmlElement, changes: Attributes): Edit {
  const kept = Object.fromEntries(element.attributes.map(({ name, value }) => [name, value]));
  const end = element.content.start - (isSelfClosing(element) ? 0 : 1);
  return { start: element.start, end, text: opening(element.name, { ...kept, ...changes }) };
}

export function setContent(element: XmlElement, content: string): Edit {
  if (!isSelfClosing(element)) return replacement(element.content, content);
  return { start: element.content.start, end: element.end, text: `>${content}</${element.name}>` };
}

export function removal(file: SourceFile, { start, end }: XmlElement): Edit {
  return { start: start - breakBefore(file, start).length, end, text: '' };
}

/** Adds lines at the end of an element, indented like its last child. */
export function appendLines(file: SourceFile, parent: XmlElement, lines: string[]): Edit[] {
  if (lines.length === 0) return [];
  const outer = breakBefore(file, parent.start) || '\n';
  const last = childElements(parent).at(-1);
  const inner = (last && breakBefore(file, last.start)) || `${outer}  `;
  const added = lines.map((line) => inner + line).join('');
  if (isSelfClosing(parent)) return [setContent(parent, added + outer)];
  const closing = breakBefore(file, parent.content.end);
  return [insertion(parent.content.end - closing.length, closing ? added : added + outer)];
}
