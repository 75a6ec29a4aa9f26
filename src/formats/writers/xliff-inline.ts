import type { SourceFile } from '../source-file.js';
import { trailingApostrophes, type Piece } from '../xliff-inline.js';
import { escapeText } from '../xml-escape.js';

const PLACEHOLDER = /(\{[\p{L}\p{N}_]+\}|<\/?[\p{L}\p{N}_]+>)/u;

/** The XML of a text, in which each placeholder is again the element among `known` that it was. */
export function toInlineXml(file: SourceFile, text: string, known: readonly Piece[]): string {
  const unused = new Map<string, Piece[]>();
  for (const piece of known) {
    if (!unused.has(piece.text)) unused.set(piece.text, []);
    if (piece.element) unused.get(piece.text)!.push(piece);
  }
  const parts = text.split(PLACEHOLDER);
  const pieces = parts.map((part, index) => {
    const candidates = index % 2 ? unused.get(part) : undefined;
    return candidates && candidates.length > 1 ? candidates.shift() : candidates?.[0];
  });
  dropUnbalanced(pieces);

  const written = parts.map((part, index) => {
    const piece = pieces[index];
    if (piece) return markupOf(file, piece);
    const doubled = pieces[index + 1]?.text.startsWith('{') ? trailingApostrophes(part) >> 1 : 0;
    return escapeText(part.slice(0, part.length - doubled));
  });
  return written.join('');
}

/** A wrapping element that has lost one of its tags would break the XML, so it stays text. */
function dropUnbalanced(pieces: (Piece | undefined)[]): void {
  const open: number[] = [];
  for (const [index, piece] of pieces.entries()) {
    if (piece?.tag === 'start') open.push(index);
    if (piece?.tag !== 'end') continue;
    const start = pieces[open.at(-1) ?? -1];
    const closes = start?.text === piece.text.replace('/', '');
    pieces[index] = closes ? { ...piece, element: start.element } : undefined;
    if (closes) open.pop();
  }
  for (const index of open) pieces[index] = undefined;
}

function markupOf({ text }: SourceFile, { element, tag }: Piece): string {
  const { name, start, end, content } = element!;
  if (!tag) return text.slice(start, end);
  return tag === 'end' ? `</${name}>` : text.slice(start, content.start).replace(/>?$/, '>');
}
