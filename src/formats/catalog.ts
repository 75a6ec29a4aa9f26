/** One text in one locale. */
export interface TextEntry {
  readonly text: string;
  /** Whether `text` is markup. */
  readonly isHTML: boolean;
}

/** `json` is written with the nesting that it was read with, and flat otherwise. */
export type CatalogFormat =
  | 'xml'
  | 'properties'
  | 'json'
  | 'nested-json'
  | 'messages.json'
  | 'xliff-1.2'
  | 'xliff-2.0'
  | 'csv'
  | 'tsv';

/** What names an XLIFF unit: its `id`, its `resname` or `name`, or its source text. */
export type UnitKey = 'id' | 'name' | 'source';

/** The file that a catalog was read from. Writers change only what differs from it. */
export interface Origin {
  readonly format: CatalogFormat;
  readonly name: string;
  readonly text: string;
  readonly key?: UnitKey;
}

/** The contents of one translation file. */
export interface Catalog {
  /** The texts by id, in the file's order. Of a file with several locales, those of one. */
  texts: Map<string, TextEntry>;
  /** The locale of `texts`, where the file states it. */
  locale?: string;
  /** Of a file with a column per locale, the texts of each. */
  columns?: Map<string, Map<string, TextEntry>>;
  /** Of an XLIFF file, what was there to translate. */
  source?: Pick<Catalog, 'texts' | 'locale' | 'definitions'>;
  /** Where the file defines each id. An id that is defined twice is listed twice. */
  definitions?: readonly { readonly id: string; readonly line: number }[];
  /** Keep this to keep the file's comments, notes and layout when writing. */
  origin?: Origin;
}

export function isSameEntry(a: TextEntry | undefined, b: TextEntry | undefined): boolean {
  return a?.text === b?.text && a?.isHTML === b?.isHTML;
}
