import { MissingResourceError } from '../errors.js';
import type { Catalog, TextEntry } from '../formats/catalog.js';
import { catalogUrl, fetchCatalog } from '../formats/fetch-catalog.js';
import { flattenTexts } from '../formats/flatten.js';

/**
 * Gives a locale's texts: a flat or nested object, a module that exports one by default, or a
 * `Catalog`. It gives nothing for a locale that it does not have.
 */
export type TextLoader = (
  locale: string,
) => object | null | undefined | Promise<object | null | undefined>;

/** A URL pattern with `{locale}` or `{locale_}`, or a function. */
export type TextSource = string | TextLoader;

/** What a source has for a locale, or why it has nothing. */
export type Outcome = Catalog | MissingResourceError;

export const isCatalog = (outcome: Outcome): outcome is Catalog => !(outcome instanceof Error);

function toCatalog(value: object): Catalog {
  const given = value as Partial<Catalog> & { default?: object; [Symbol.toStringTag]?: string };
  if (given.texts instanceof Map) return given as Catalog;
  const exported = given[Symbol.toStringTag] === 'Module' && given.default;
  return { texts: flattenTexts(exported || value) };
}

/** Asks a manager's sources for locales. Nothing is asked twice, except what has failed. */
export class TextSources {
  readonly #sources: readonly TextSource[];
  readonly #defaultLocale: string;
  readonly #requests = new Map<string, Promise<Outcome>>();
  readonly #keys = new WeakMap<Outcome, string>();

  constructor(sources: readonly TextSource[], defaultLocale: string) {
    this.#sources = sources;
    this.#defaultLocale = defaultLocale;
  }

  /** One outcome per source. Rejects for any fault but an absent file. */
  read(locale: string): Promise<Outcome[]> {
    return Promise.all(this.#sources.map((source, index) => this.#read(source, index, locale)));
  }

  /** Lets the files be asked for again that these outcomes found absent. */
  forget(absences: Outcome[]): void {
    for (const absence of absences) this.#requests.delete(this.#keys.get(absence)!);
  }

  async #read(source: TextSource, index: number, locale: string): Promise<Outcome> {
    const key = typeof source === 'string' ? catalogUrl(source, locale) : `${index} ${locale}`;
    const absent = (): Error => new MissingResourceError(`No texts for the locale "${locale}"`);
    const ask = async (): Promise<Outcome> => {
      if (typeof source === 'string') return fetchCatalog(key);
      const value = await source(locale);
      return value ? toCatalog(value) : absent();
    };
    const fail = (error: unknown): Outcome => {
      if (error instanceof MissingResourceError) return error;
      this.#requests.delete(key);
      throw error;
    };
    if (!this.#requests.has(key)) this.#requests.set(key, ask().catch(fail));
    const outcome = await this.#requests.get(key)!;
    this.#keys.set(outcome, key);
    if (!isCatalog(outcome)) return outcome;

    // A file for all locales has a column for each, or else is the default locale's.
    const isShared = typeof source === 'string' && !source.includes('{locale');
    const isOwn = !isShared || (!outcome.columns && locale === this.#defaultLocale);
    const texts: Map<string, TextEntry> | false =
      outcome.columns?.get(locale) ?? (isOwn && outcome.texts);
    return texts ? { ...outcome, texts } : absent();
  }
}
