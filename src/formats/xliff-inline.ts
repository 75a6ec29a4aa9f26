import { getAttribute, isElement, textContent, type XmlElement, type XmlNode } from './xml.js';

/** Plain text, or the placeholder that stands for an inline element or for one of its two tags. */
export interface Piece {
  text: string;
  readonly element?: XmlElement;
  /** Of an element that wraps text, which of its tags this is. */
  readonly tag?: 'start' | 'end';
}

/** An element that stands for the start or the end of a pair in the original. */
interface Half {
  readonly pair: string;
  readonly opens: boolean;
}

/** These hold the original's code, or nothing, and never text to show. */
const CODES = ['x', 'ph', 'it', 'bx', 'ex', 'bpt', 'ept', 'sc', 'ec'];
/** These annotate the text for translators, and stand for nothing in it. */
const ANNOTATIONS = ['mrk', 'sm', 'em'];

/** The content of a source or target. Single elements become `{name}`, pairs `<name>…</name>`. */
export function toPieces(parent: XmlElement): Piece[] {
  const pieces: Piece[] = [];
  const unclosed: { pair: string; piece: Piece; tag: string }[] = [];
  for (const node of parent.children.flatMap(withoutAnnotations)) {
    if (!isElement(node)) pieces.push({ text: node.text });
    else if (node.localName === 'cp') pieces.push({ text: codePoint(node) });
    else if (!CODES.includes(node.localName) && wrapsText(node)) {
      pieces.push({ text: `<${tagName(node)}>`, element: node, tag: 'start' });
      for (const piece of toPieces(node)) pieces.push(piece);
      pieces.push({ text: `</${tagName(node)}>`, element: node, tag: 'end' });
    } else {
      // A half that never finds its other half stays an argument.
      const piece = { text: `{${nameOf(node)}}`, element: node };
      const half = halfOf(node);
      if (half?.opens) unclosed.push({ pair: half.pair, piece, tag: tagName(node) });
      else if (half && unclosed.at(-1)?.pair === half.pair) {
        const start = unclosed.pop()!;
        start.piece.text = `<${start.tag}>`;
        piece.text = `</${start.tag}>`;
      }
      pieces.push(piece);
    }
  }
  return pieces;
}

/** Doubles apostrophes before an argument, because ICU would read `l'{name}` as a quotation. */
export function joinPieces(pieces: readonly Piece[]): string {
  let apostrophes = 0;
  const parts = pieces.map(({ text, element }) => {
    const part = element && text.startsWith('{') ? "'".repeat(apostrophes) + text : text;
    const trailing = trailingApostrophes(text);
    apostrophes = trailing === text.length ? apostrophes + trailing : trailing;
    return part;
  });
  return parts.join('');
}

export function trailingApostrophes(text: string): number {
  let count = 0;
  while (text[text.length - 1 - count] === "'") count++;
  return count;
}

function withoutAnnotations(node: XmlNode): XmlNode[] {
  const isAnnotation = isElement(node) && ANNOTATIONS.includes(node.localName);
  return isAnnotation ? node.children.flatMap(withoutAnnotations) : [node];
}

function wrapsText({ localName, children }: XmlElement): boolean {
  return localName === 'g' || localName === 'pc' || children.length > 0;
}

function codePoint(element: XmlElement): string {
  const code = parseInt(getAttribute(element, 'hex') ?? '', 16);
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
}

/** In XLIFF 2.0 Angular numbers its elements, and puts the name that 1.2 had into `equiv`. */
function nameOf(element: XmlElement): string {
  const equivalent = getAttribute(element, 'equiv') ?? getAttribute(element, 'equivStart') ?? '';
  const id = getAttribute(element, 'id') ?? getAttribute(element, 'startRef');
  const name = /^[a-z_]\w*$/i.test(equivalent) ? equivalent : id || element.localName;
  return name.replace(/[^\p{L}\p{N}_]/gu, '_');
}

function tagName(element: XmlElement): string {
  const name = nameOf(element).replace(/^START_/, '');
  return /^[a-z]/i.test(name) ? name : `tag${name}`;
}

function halfOf(element: XmlElement): Half | undefined {
  const { localName } = element;
  if (['bx', 'bpt', 'sc', 'ex', 'ept', 'ec'].includes(localName)) {
    const link = getAttribute(element, 'rid') ?? getAttribute(element, 'startRef');
    return { pair: link ?? getAttribute(element, 'id') ?? '', opens: !localName.startsWith('e') };
  }
  // Angular closes START_LINK and START_LINK_1 alike with CLOSE_LINK.
  const named = /^(START|CLOSE)_(.+?)(_\d+)?$/.exec(nameOf(element));
  if (named) return { pair: named[2]!, opens: named[1] === 'START' };
  const code = getAttribute(element, 'equiv-text') ?? textContent(element);
  const html = /^<(\/?)(?!br\b|hr\b|img\b|input\b)([a-z][\w-]*)(\s[^<>]*)?(?<!\/)>$/i.exec(code);
  return html ? { pair: html[2]!, opens: !html[1] } : undefined;
}
