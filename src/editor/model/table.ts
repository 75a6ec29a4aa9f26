import type { TextEntry } from '../../formats/catalog.js';
import { fallbackChain } from '../../locale/match.js';
import type { ModifyEvent, StringResource } from '../../strings/string-resource.js';

/** Texts to write by id. `undefined` removes one. */
export type Entries = ReadonlyMap<string, TextEntry | undefined>;

/** Hears of a change to the row with `id`, or without one, of a change to any. */
export type TableWatcher = (id?: string) => void;

/** A `StringResource` seen as rows and columns, whoever changes it. */
export class Table {
  readonly strings: StringResource;

  readonly #watchers = new Set<TableWatcher>();
  // These two forget nothing, so that what is removed and brought back returns to its place.
  readonly #idOrder = new Set<string>();
  #localeOrder = new Set<string>();
  /** The entries that are mere copies. An edit makes a new entry, which ends the mark. */
  readonly #copies = new Map<string, WeakSet<TextEntry>>();
  readonly #chains = new Map<string, string[]>();
  #locales: string[] = [];
  #defaultLocale: string | null = null;
  #present = new Set<string>();
  #ids: string[] | undefined;
  #localeBeingWritten: string | undefined;

  constructor(strings: StringResource) {
    this.strings = strings;
    this.#readAll();
    strings.addModifyListener((event) => this.#onModify(event));
  }

  /** The ids that any locale has. It is the same array until one comes or goes. */
  get ids(): readonly string[] {
    return (this.#ids ??= [...this.#idOrder].filter((id) => this.#present.has(id)));
  }

  get locales(): readonly string[] {
    return this.#locales;
  }

  get defaultLocale(): string | null {
    return this.#defaultLocale;
  }

  has(id: string): boolean {
    return this.#present.has(id);
  }

  entry(id: string, locale: string): TextEntry | undefined {
    return this.strings.getEntry(id, locale);
  }

  /** The text that a reader of `locale` gets: its own, else the first along its fallback chain. */
  resolve(id: string, locale: string): TextEntry | undefined {
    for (const tag of this.chainOf(locale)) {
      const entry = this.entry(id, tag);
      if (entry) return entry;
    }
    return undefined;
  }

  /** The text that translations are made from. */
  reference(id: string): TextEntry | undefined {
    return this.#defaultLocale ? this.resolve(id, this.#defaultLocale) : undefined;
  }

  /** The locale's fallback chain, as far as the table has it. */
  chainOf(locale: string): readonly string[] {
    let chain = this.#chains.get(locale);
    if (!chain) {
      const tags = new Set([locale, ...fallbackChain(locale, this.#defaultLocale ?? locale)]);
      chain = [...tags].filter((tag) => this.#locales.includes(tag));
      this.#chains.set(locale, chain);
    }
    return chain;
  }

  isCopy(id: string, locale: string): boolean {
    const entry = this.entry(id, locale);
    return !!entry && !!this.#copies.get(locale)?.has(entry);
  }

  /** Whether a text is empty although there is something to translate. */
  isBlank(id: string, locale: string): boolean {
    return this.entry(id, locale)?.text === '' && this.reference(id)?.text !== '';
  }

  /** Has an entry count as untranslated whenever `locale` holds it. */
  markAsCopy(locale: string, entry: TextEntry): void {
    this.#copies.set(locale, (this.#copies.get(locale) ?? new WeakSet<TextEntry>()).add(entry));
  }

  /** Puts these columns first, so that their order does not depend on which file arrives when. */
  arrange(locales: readonly string[]): void {
    this.#localeOrder = new Set([...locales, ...this.#localeOrder]);
    const present = [...this.#localeOrder].filter((locale) => this.#locales.includes(locale));
    if (present.join() !== this.#locales.join()) this.#readAll();
  }

  /** Writes to a locale, and creates it if need be. */
  write(locale: string, entries: Entries): void {
    const { strings } = this;
    const written = [...entries].filter((pair): pair is [string, TextEntry] => !!pair[1]);
    const [first] = written;
    if (!this.#locales.includes(locale)) return strings.setEntries(locale, written);

    if (first && written.length === 1 && !this.#copies.get(locale)?.has(first[1])) {
      // With an event for one id, the page redraws one text. This is what each keystroke takes.
      strings.setStringForLocale(first[0], first[1].text, locale, first[1].isHTML);
    } else if (first) {
      this.#localeBeingWritten = locale;
      try {
        strings.setEntries(locale, written);
      } finally {
        this.#localeBeingWritten = undefined;
      }
      for (const [id] of written) this.#readRow(id);
    }
    for (const [id, entry] of entries) {
      if (!entry && this.entry(id, locale)) strings.removeIdForLocale(id, locale);
    }
  }

  /** Returns what stops it. */
  watch(watcher: TableWatcher): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  #onModify({ locale, id }: ModifyEvent): void {
    if (id !== undefined) return this.#readRow(id);
    const isSameDefault = this.strings.getDefaultLocale() === this.#defaultLocale;
    if (locale ? locale !== this.#localeBeingWritten : !isSameDefault) this.#readAll();
  }

  #readRow(id: string): void {
    const isPresent = this.#locales.some((locale) => this.entry(id, locale));
    if (isPresent !== this.#present.has(id)) this.#ids = undefined;
    this.#idOrder.add(id);
    if (isPresent) this.#present.add(id);
    else this.#present.delete(id);
    for (const watcher of this.#watchers) watcher(id);
  }

  #readAll(): void {
    const locales = this.strings.getLocales();
    const added = locales.filter((locale) => !this.#locales.includes(locale));
    for (const locale of locales) this.#localeOrder.add(locale);
    this.#locales = [...this.#localeOrder].filter((locale) => locales.includes(locale));
    this.#defaultLocale = this.strings.getDefaultLocale();
    this.#chains.clear();
    for (const locale of added) this.#findCopies(locale);

    this.#present = new Set();
    for (const locale of new Set([this.#defaultLocale, ...this.#locales])) {
      for (const id of this.strings.getResourceIDsForLocale(locale)) this.#present.add(id);
    }
    for (const id of this.#present) this.#idOrder.add(id);
    this.#ids = undefined;
    for (const watcher of this.#watchers) watcher();
  }

  /** A locale that the page made with `newLocale` holds the very entries of the default one. */
  #findCopies(locale: string): void {
    if (locale === this.#defaultLocale || this.#copies.has(locale)) return;
    for (const id of this.strings.getResourceIDsForLocale(locale)) {
      const entry = this.entry(id, locale)!;
      if (entry === this.strings.getEntry(id, this.#defaultLocale)) this.markAsCopy(locale, entry);
    }
  }
}
