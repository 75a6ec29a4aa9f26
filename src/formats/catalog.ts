/** One text in one locale. */
export interface TextEntry {
  readonly text: string;
  /** Whether `text` is markup. */
  readonly isHTML: boolean;
}

/** The contents of one translation file. */
export interface Catalog {
  /** The texts by id, in the file's order. Of a file with several locales, those of one. */
  texts: Map<string, TextEntry>;
  /** Of a file with a column per locale, the texts of each. */
  columns?: Map<string, Map<string, TextEntry>>;
}
