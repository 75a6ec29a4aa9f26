import type { SourceFile, Span } from '../source-file.js';

/** Puts `text` in place of a span. Writers edit the file that was read, so all else in it stays. */
export interface Edit extends Span {
  readonly text: string;
}

/** Edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(file: SourceFile, edits: readonly Edit[]): string {
  let at = 0;
  const parts = [...edits]
    .sort((a, b) => a.start - b.start || a.end - b.end)
    .map(({ start, end, text }) => {
      const part = file.text.slice(at, start) + text;
      at = end;
      return part;
    });
  return parts.join('') + file.text.slice(at);
}

export function replacement({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** The line break and indentation before `offset`, or `''` if something else comes before it. */
export function breakBefore({ text }: SourceFile, offset: number): string {
  let at = offset - 1;
  while (text[at] === ' ' || text[at] === '\t') at--;
  return text[at] === '\n' ? text.slice(at, offset) : '';
}

/** Of each id, the definition that counts. */
export function lastById<T extends { id: string }>(definitions: readonly T[]): Map<string, T> {
  return new Map(definitions.map((definition) => [definition.id, definition]));
}
