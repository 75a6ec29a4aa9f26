export const FAULT_KINDS = [
  'unreadable',
  'duplicate',
  'missing',
  'extra',
  'syntax',
  'missing-placeholder',
  'extra-placeholder',
  'swallowed-placeholder',
  'missing-tag',
  'extra-tag',
  'missing-plural-forms',
  'unknown-id',
] as const;

export interface Fault {
  readonly file: string;
  readonly line: number;
  readonly kind: (typeof FAULT_KINDS)[number];
  readonly locale?: string;
  readonly id?: string;
  readonly message: string;
}

/** How many of the default locale's texts a locale has, its own or those of a parent locale. */
export interface Coverage {
  readonly file: string;
  readonly locale: string;
  readonly translated: number;
  readonly total: number;
  /** The file that gave the ids, or `null` if there was none to compare with. */
  readonly comparedWith: string | null;
}
