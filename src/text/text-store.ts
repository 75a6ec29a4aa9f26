import { MissingResourceError } from '../errors.js';
import type { Catalog, TextEntry } from '../formats/catalog.js';
import { ancestors, closestMatch, fallbackChain } from '../locale/match.js';
import { requireLocale, ROOT_LOCALE } from '../locale/tag.js';
import { StringResource } from '../strings/string-resource.js';
import { hasMarkup } from './on-demand.js';
import { isCatalog, TextSources, type Outcome, type TextSource } from './text-sources.js';

export interface TextStoreOptions {
  /** Where texts come from. In a list, later sources override earlier ones. */
  src?: TextSource | readonly TextSource[];
  /** Texts that are there from the start: `{ en: { id: text } }`. */
  catalogs?: Record<string, object>;
  /** The locales that exist. No other is requested or accepted. */
  locales?: string | readonly string[];
  /** The locale that fills the gaps of the others. By default the first one named, else `en`. */
  defaultLocale?: string;
}

/** A manager's table of strings, and the filling of it from files. */
export class TextStore {
  readonly strings: StringResource;
  /** The ids that a texts XML file marks `html="false"`. No `html` setting overrides that. */
  readonly plainIds = new Set<string>();
  readonly hasSources: boolean;
  /** Whether a file has brought a text that needs the sanitizer. */
  hasMarkup = false;
  /** The `locales` option, less what has been removed from the table since. */
  declared: string[] | undefined;

  readonly #sources: TextSources;
  readonly #filled = new Set<string>();

  constructor({ src = [], catalogs = {}, locales, defaultLocale }: TextStoreOptions) {
    const listed = typeof locales === 'string' ? locales.match(/[^\s,]+/g) : locales;
    this.declared = listed?.length ? listed.map(requireLocale) : undefined;

    const named = (this.declared ?? Object.keys(catalogs)).find((tag) => tag !== ROOT_LOCALE);
    const fallback = requireLocale(defaultLocale ?? named ?? 'en');
    // The first locale of a table is its default.
    this.strings = new StringResource({ catalogs: { [fallback]: {}, ...catalogs } });

    const sources = [src].flat();
    this.hasSources = sources.length > 0;
    this.#sources = new TextSources(sources, fallback);
    this.strings.addModifyListener(({ locale, id }) => {
      if (locale && id === undefined && !this.#has(locale)) {
        this.declared = this.declared?.filter((tag) => tag !== locale);
      }
    });
  }

  get defaultLocale(): string {
    return this.strings.getDefaultLocale() ?? 'en';
  }

  /** The declared locales, then those that the table has gained. */
  get locales(): string[] {
    const all = new Set([...(this.declared ?? []), ...this.strings.getLocales()]);
    all.delete(ROOT_LOCALE);
    return [...all];
  }

  /** The fallback chain, in which `de-DE` serves a reader of `de-CH` if nothing is closer. */
  chainFor(locale: string): string[] {
    const closest = closestMatch(locale, this.locales) ?? locale;
    return [...new Set([...ancestors(locale), ...fallbackChain(closest, this.defaultLocale)])];
  }

  /**
   * Puts the files of a locale's chain into the table, all or none.
   * @param isRequired Whether it is a failure if the locale has no texts of its own.
   */
  async fill(locale: string, isRequired: boolean): Promise<void> {
    const { declared, defaultLocale } = this;
    const chain = this.chainFor(locale);
    const wanted = chain.filter(
      (tag) =>
        !this.#filled.has(tag) && (!declared || tag === defaultLocale || declared.includes(tag)),
    );
    const outcomes = await Promise.all(wanted.map((tag) => this.#sources.read(tag)));
    const outcomesOf = (tag: string): Outcome[] => outcomes[wanted.indexOf(tag)] ?? [];

    // The default locale's texts may well be in the root file.
    let own = declared ? [locale] : ancestors(locale);
    if (own.includes(defaultLocale)) own = chain;
    const exists = (tag: string): boolean => outcomesOf(tag).some(isCatalog) || this.#holds(tag);
    if (isRequired && this.hasSources && !own.some(exists)) {
      const reasons = own.flatMap(outcomesOf) as Error[];
      this.#sources.forget(reasons);
      throw new MissingResourceError(reasons.map(({ message }) => message).join('; '));
    }

    for (const tag of wanted) this.#addBeneath(tag, outcomesOf(tag).filter(isCatalog));
  }

  /** Writes a file's texts over those that a locale has. */
  merge(locale: string, catalog: Catalog): void {
    this.#takeNote(catalog);
    this.strings.setEntries(locale, catalog.columns?.get(locale) ?? catalog.texts);
  }

  /** What the table holds already is an edit or inline text, and wins over the files. */
  #addBeneath(locale: string, catalogs: Catalog[]): void {
    if (!catalogs.length || this.#filled.has(locale)) return;
    this.#filled.add(locale);
    catalogs.forEach((catalog) => this.#takeNote(catalog));
    const isNew = ([id]: [string, TextEntry]): boolean => !this.strings.getEntry(id, locale);
    const entries = catalogs.flatMap(({ texts }) => [...texts]);
    this.strings.setEntries(locale, this.#has(locale) ? entries.filter(isNew) : entries);
  }

  #takeNote({ origin, texts }: Catalog): void {
    for (const [id, { text, isHTML }] of texts) {
      if (isHTML) this.hasMarkup ||= hasMarkup(text);
      else if (origin?.format === 'xml') this.plainIds.add(id);
    }
  }

  #has(locale: string): boolean {
    return this.strings.getLocales().includes(locale);
  }

  /** The default locale's table exists from the start, so its being there proves nothing. */
  #holds(locale: string): boolean {
    return locale === this.defaultLocale
      ? this.#filled.has(locale) || this.strings.getResourceIDsForLocale(locale).length > 0
      : this.#has(locale);
  }
}
