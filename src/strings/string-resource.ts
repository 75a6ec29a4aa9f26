import {
  ElementExistError,
  IllegalArgumentError,
  MissingResourceError,
  NoSupportError,
} from '../errors.js';
import type { TextEntry } from '../formats/catalog.js';
import { flattenTexts } from '../formats/flatten.js';
import { closestMatch } from '../locale/match.js';
import { parseLocale, requireLocale } from '../locale/tag.js';

/** What changed. Without `id` a whole locale did, and without `locale` the current or default. */
export interface ModifyEvent {
  source: StringResource;
  locale?: string;
  id?: string;
}

export type ModifyListener =
  ((event: ModifyEvent) => void) | { modified(event: ModifyEvent): void };

export interface StringResourceOptions {
  /** The first contents: `{ en: { id: text } }`. */
  catalogs?: Record<string, object>;
  /** Whether every change but that of the current locale throws `NoSupportError`. */
  readOnly?: boolean;
}

type Table = Map<string, TextEntry>;

const MAX_NUMERIC_ID = 2 ** 31 - 1;

/** A table of strings by id and locale. Lookups never fall back to another locale. */
export class StringResource {
  readonly #tables = new Map<string | null, Table>();
  readonly #listeners = new Set<ModifyListener>();
  readonly #readOnly: boolean | undefined;
  #current: string | null = null;
  #default: string | null = null;
  #nextNumericId = 0;

  constructor({ catalogs = {}, readOnly }: StringResourceOptions = {}) {
    for (const [locale, texts] of Object.entries(catalogs)) {
      this.setEntries(locale, flattenTexts(texts));
    }
    this.#readOnly = readOnly;
  }

  isReadOnly(): boolean {
    return !!this.#readOnly;
  }

  /** The locales in the order of their creation. */
  getLocales(): string[] {
    return [...this.#tables.keys()] as string[];
  }

  getCurrentLocale(): string | null {
    return this.#current;
  }

  getDefaultLocale(): string | null {
    return this.#default;
  }

  /** @param findClosestMatch Whether a related locale, else the default, may stand in. */
  setCurrentLocale(locale: string, findClosestMatch = false): void {
    this.#current = findClosestMatch
      ? (closestMatch(requireLocale(locale), this.getLocales()) ?? this.#default)
      : this.#existing(locale);
    if (this.#current) this.#notify();
  }

  setDefaultLocale(locale: string): void {
    this.#checkWritable();
    const previous = this.#default;
    this.#default = this.#existing(locale);
    if (this.#default !== previous) this.#notify();
  }

  /** Creates a locale with a copy of the default's strings, and `""` for every other known id. */
  newLocale(locale: string): void {
    this.#checkWritable();
    if (this.#table(locale)) throw new ElementExistError(`The locale "${locale}" exists already`);
    const entries = new Map(this.#table(this.#default));
    for (const table of this.#tables.values()) {
      for (const [id, { isHTML }] of table) {
        if (!entries.has(id)) entries.set(id, { text: '', isHTML });
      }
    }
    this.setEntries(locale, entries);
  }

  /** Removes a locale. If it was current or default, the earliest remaining one takes over. */
  removeLocale(locale: string): void {
    this.#checkWritable();
    const removed = this.#existing(locale);
    this.#tables.delete(removed);
    const [heir = null] = this.#tables.keys();
    if (this.#current === removed) this.#current = heir;
    if (this.#default === removed) this.#default = heir;
    if (!heir) this.#nextNumericId = 0;
    this.#notify(removed);
  }

  resolveString(id: string): string {
    return this.resolveStringForLocale(id, this.#current);
  }

  resolveStringForLocale(id: string, locale: string | null): string {
    const entry = this.getEntry(id, locale);
    if (!entry) throw new MissingResourceError(`No text "${id}" in the locale "${locale}"`);
    return entry.text;
  }

  hasEntryForId(id: string): boolean {
    return this.hasEntryForIdAndLocale(id, this.#current);
  }

  hasEntryForIdAndLocale(id: string, locale: string | null): boolean {
    return !!this.getEntry(id, locale);
  }

  getResourceIDs(): string[] {
    return this.getResourceIDsForLocale(this.#current);
  }

  getResourceIDsForLocale(locale: string | null): string[] {
    return [...(this.#table(locale)?.keys() ?? [])];
  }

  /** A string together with its HTML flag. */
  getEntry(id: string, locale: string | null): TextEntry | undefined {
    return this.#table(locale)?.get(id);
  }

  setString(id: string, text: string, isHTML?: boolean): void {
    this.setStringForLocale(id, text, this.#current, isHTML);
  }

  /** @param isHTML By default what the id has in this locale, else in the default one. */
  setStringForLocale(id: string, text: string, locale: string | null, isHTML?: boolean): void {
    this.#checkWritable();
    const tag = this.#existing(locale);
    if (typeof id !== 'string' || typeof text !== 'string') {
      throw new IllegalArgumentError(`The id "${id}" and its text must be strings`);
    }
    isHTML ??= !!(this.getEntry(id, tag) ?? this.getEntry(id, this.#default))?.isHTML;
    this.#write(tag, [[id, { text, isHTML }]]);
    this.#notify(tag, id);
  }

  /** Writes many strings with one event. An unknown locale is created, without copies. */
  setEntries(locale: string, entries: Iterable<readonly [string, TextEntry]>): void {
    this.#checkWritable();
    const tag = requireLocale(locale);
    this.#write(tag, entries);
    this.#current ??= tag;
    this.#default ??= tag;
    this.#notify(tag);
  }

  removeId(id: string): void {
    this.removeIdForLocale(id, this.#current);
  }

  removeIdForLocale(id: string, locale: string | null): void {
    this.#checkWritable();
    this.resolveStringForLocale(id, locale);
    this.#table(locale)?.delete(id);
    this.#notify(this.#existing(locale), id);
  }

  /** One more than the highest number that an id has ever begun with, or 0 for an empty table. */
  getUniqueNumericId(): number {
    const isEmpty = [...this.#tables.values()].every((table) => !table.size);
    const next = isEmpty ? 0 : this.#nextNumericId;
    if (next > MAX_NUMERIC_ID) throw new NoSupportError('No numeric id is left');
    return next;
  }

  addModifyListener(listener: ModifyListener): void {
    if (!listener) throw new IllegalArgumentError('The listener is missing');
    this.#listeners.add(listener);
  }

  removeModifyListener(listener: ModifyListener): void {
    this.#listeners.delete(listener);
  }

  #table(locale: string | null): Table | undefined {
    return this.#tables.get(locale) ?? this.#tables.get(parseLocale(locale));
  }

  #existing(locale: string | null): string {
    const tag = this.#tables.has(locale) ? locale : parseLocale(locale);
    if (tag && this.#tables.has(tag)) return tag;
    throw new IllegalArgumentError(`The table has no locale "${locale}"`);
  }

  #write(locale: string, entries: Iterable<readonly [string, TextEntry]>): void {
    const table = this.#tables.get(locale) ?? new Map<string, TextEntry>();
    this.#tables.set(locale, table);
    for (const [id, entry] of entries) {
      table.set(id, entry);
      if (/^\d/.test(id)) this.#nextNumericId = Math.max(this.#nextNumericId, parseInt(id, 10) + 1);
    }
  }

  #checkWritable(): void {
    if (this.#readOnly) throw new NoSupportError('The table is read-only');
  }

  #notify(locale?: string, id?: string): void {
    const event = { source: this, locale, id };
    for (const listener of [...this.#listeners]) {
      if (typeof listener === 'function') listener(event);
      else listener.modified(event);
    }
  }
}
