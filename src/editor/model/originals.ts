import { isSameEntry, type TextEntry } from '../../formats/catalog.js';
import { idsChangedBy, writing, type Change } from './changes.js';
import type { Draft, DraftLocale } from './draft-format.js';
import type { Table } from './table.js';

interface OriginalLocale {
  existed: boolean;
  entries: Map<string, TextEntry | undefined>;
}

/** What a table held before it was edited. A draft is the difference from that. */
export class Originals {
  readonly #table: Table;
  readonly #locales = new Map<string, OriginalLocale>();
  #defaultLocale: string | null | undefined;

  constructor(table: Table) {
    this.#table = table;
  }

  /** Takes note of what a change is about to replace. */
  remember(change: Change): void {
    const table = this.#table;
    const { locale } = change;
    if (this.#defaultLocale === undefined) this.#defaultLocale = table.defaultLocale;
    const exists = table.locales.includes(locale);
    const original: OriginalLocale = this.#locales.get(locale) ?? {
      existed: exists,
      entries: new Map(),
    };
    this.#locales.set(locale, original);
    for (const id of idsChangedBy(table, change)) {
      if (original.entries.has(id)) continue;
      original.entries.set(id, exists ? table.entry(id, locale) : undefined);
    }
  }

  /** The changes that lead back to the table as it was. */
  toReversal(): Change[] {
    const locales = [...this.#locales];
    const changes = locales.map(([locale, { existed, entries }]): Change => {
      return existed ? writing(locale, entries) : { kind: 'remove-locale', locale };
    });
    const locale = this.#defaultLocale;
    return locale ? [...changes, { kind: 'set-default', locale }] : changes;
  }

  /** The difference, if there is any. */
  toDraft(): Draft | undefined {
    const { locales, defaultLocale } = this.#table;
    const draft: Draft = { locales: [], removedLocales: [] };
    for (const [locale, original] of this.#locales) {
      if (locales.includes(locale)) {
        const column = this.#differenceOf(locale, original);
        const differs = !original.existed || column.texts.length || column.removedIds.length;
        if (differs) draft.locales.push(column);
      } else if (original.existed) draft.removedLocales.push(locale);
    }
    const hasOtherDefault = this.#locales.size > 0 && defaultLocale !== this.#defaultLocale;
    if (defaultLocale && hasOtherDefault) draft.defaultLocale = defaultLocale;
    const isEmpty = !draft.locales.length && !draft.removedLocales.length && !draft.defaultLocale;
    return isEmpty ? undefined : draft;
  }

  /** The changes that put a draft in place. What has been edited since the page opened stays. */
  changesFor({ locales, removedLocales, defaultLocale }: Draft): Change[] {
    const isUntouched = (locale: string): boolean => !this.#locales.has(locale);
    const wasRemoved = (locale: string): boolean =>
      !isUntouched(locale) && !this.#table.locales.includes(locale);
    const changes = locales
      .filter(({ locale }) => !wasRemoved(locale))
      .map((column) => this.#changeFor(column));
    if (defaultLocale && isUntouched(defaultLocale)) {
      changes.push({ kind: 'set-default', locale: defaultLocale });
    }
    for (const locale of removedLocales.filter(isUntouched)) {
      changes.push({ kind: 'remove-locale', locale });
    }
    return changes;
  }

  #differenceOf(locale: string, { entries }: OriginalLocale): DraftLocale {
    const column: DraftLocale = { locale, texts: [], removedIds: [] };
    for (const [id, original] of entries) {
      const entry = this.#table.entry(id, locale);
      const untranslated = this.#table.isCopy(id, locale) || undefined;
      if (untranslated ? entry === original : isSameEntry(entry, original)) continue;
      // A copy replaces no text when it is restored, unless that text is listed as removed.
      if (!entry || (untranslated && original)) column.removedIds.push(id);
      if (entry) column.texts.push({ id, text: entry.text, html: entry.isHTML, untranslated });
    }
    return column;
  }

  #changeFor({ locale, texts, removedIds }: DraftLocale): Change {
    const table = this.#table;
    const exists = table.locales.includes(locale);
    const entries = new Map<string, TextEntry | undefined>(removedIds.map((id) => [id, undefined]));
    for (const { id, text, html, untranslated } of texts) {
      // The files may have gained the translation for which the copy stood in.
      if (untranslated && exists && !entries.has(id) && table.entry(id, locale)) continue;
      const entry = { text, isHTML: html };
      if (untranslated) table.markAsCopy(locale, entry);
      entries.set(id, entry);
    }
    for (const id of this.#locales.get(locale)?.entries.keys() ?? []) entries.delete(id);
    return { kind: 'write', locale, entries };
  }
}
