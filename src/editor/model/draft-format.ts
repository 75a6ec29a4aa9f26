import { parseLocale } from '../../locale/tag.js';

/**
 * What users have stored must open in every later release. A change to the format takes the next
 * number, and `parseDraft` goes on reading this one.
 */
const VERSION = 1;

export interface DraftText {
  id: string;
  text: string;
  html: boolean;
  untranslated?: boolean;
}

export interface DraftLocale {
  locale: string;
  texts: DraftText[];
  removedIds: string[];
}

/** How a table differs from the files that it was loaded from. */
export interface Draft {
  /** The locales that were added or edited. */
  locales: DraftLocale[];
  removedLocales: string[];
  defaultLocale?: string;
}

export function serializeDraft(draft: Draft): string {
  return JSON.stringify({ version: VERSION, ...draft });
}

/** Gives nothing for a draft that is corrupt or of an unknown version. */
export function parseDraft(stored: string): Draft | undefined {
  try {
    const { version, ...draft } = fieldsOf(JSON.parse(stored));
    return version === VERSION && isDraft(draft) ? draft : undefined;
  } catch {
    return undefined;
  }
}

const fieldsOf = (value: unknown): Record<string, unknown> => ({ ...(value as object) });
const isString = (value: unknown): boolean => typeof value === 'string';
const isLocale = (value: unknown): boolean => isString(value) && parseLocale(value) === value;

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem);
}

function isDraft(value: unknown): value is Draft {
  const { locales, removedLocales, defaultLocale } = fieldsOf(value);
  return (
    isListOf(locales, isDraftLocale) &&
    isListOf(removedLocales, isLocale) &&
    (defaultLocale === undefined || isLocale(defaultLocale))
  );
}

function isDraftLocale(value: unknown): boolean {
  const { locale, texts, removedIds } = fieldsOf(value);
  return isLocale(locale) && isListOf(texts, isDraftText) && isListOf(removedIds, isString);
}

function isDraftText(value: unknown): boolean {
  const { id, text, html } = fieldsOf(value);
  return isString(id) && isString(text) && typeof html === 'boolean';
}
