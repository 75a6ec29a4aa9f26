import type { Catalog, TextEntry } from './catalog.js';
import type { SourceFile, Span } from './source-file.js';

/** A text and the stretch of the file that defines it. */
export interface Definition extends Span {
  readonly id: string;
  readonly entry: TextEntry;
}

/** The last of two equal ids wins. */
export function catalogOf(file: SourceFile, definitions: readonly Definition[]): Catalog {
  return {
    texts: new Map(definitions.map(({ id, entry }) => [id, entry])),
    definitions: definitions.map(({ id, start }) => ({ id, line: file.lineAt(start) })),
  };
}
