import { IllegalArgumentError, MissingResourceError } from '../errors.js';
import type { TextEntry } from '../formats/catalog.js';
import { fetchCatalog } from '../formats/fetch-catalog.js';
import { closestMatch } from '../locale/match.js';
import { parseLocale, requireLocale, ROOT_LOCALE } from '../locale/tag.js';
import type { ModifyEvent, StringResource } from '../strings/string-resource.js';
import { Containers, type TextContainer, type TextItemData } from './containers.js';
import { MlLocaleChangeEvent, reportError } from './events.js';
import { kitTexts } from './kit-text-source.js';
import { downloadsSettled, pseudoLocales, sanitizer } from './on-demand.js';
import { sharedState } from './shared-state.js';
import { TextStore, type TextStoreOptions } from './text-store.js';

export interface LanguageManagerOptions extends TextStoreOptions {
  /** The locale to start in, or several in order of preference. What is not valid is passed over. */
  locale?: string | readonly (string | null | undefined)[];
  /** A manager whose locale this one follows, and whose texts it falls back to. */
  parent?: LanguageManager;
}

/** A text and the locale that it was found in. */
export interface FoundText extends TextEntry {
  locale: string;
}

export const isPseudoLocale = (locale: string): boolean => locale === 'en-XA' || locale === 'ar-XB';

const validLocales = (tags: readonly unknown[]): string[] =>
  tags.flatMap((tag) => parseLocale(tag) ?? []);

/**
 * Loads texts, finds each along the locale's fallback chain, and keeps its containers up to date.
 * It fires `EVENT_LOADED`, `ml-locale-change` and `ml-error`.
 */
export class LanguageManager extends EventTarget {
  /** The type of the event that follows each swap and each `loadXML`. */
  static readonly EVENT_LOADED = 'onLanguageLoaded';

  /** The manager of the elements that have no provider. */
  static getInstance(): LanguageManager {
    return sharedState('manager', () => new LanguageManager());
  }

  /** The texts. An edit there shows on the page at once. */
  readonly strings: StringResource;
  /** Resolves when the first locale is in place. Rejects if not even the default one loads. */
  readonly ready: Promise<void>;
  /** Whether the first locale's texts are in place. */
  isReady = false;
  /**
   * How many swaps have been asked for.
   * @internal
   */
  lastRequest = 0;

  readonly #store: TextStore;
  readonly #parent: LanguageManager | undefined;
  readonly #children = new Set<LanguageManager>();
  readonly #containers = new Containers();
  readonly #watchers = new Set<(id?: string) => void>();
  readonly #leaveParent: (() => void) | undefined;
  #locale: string;
  #chain: string[];
  /** The table that stands for the locale: its own, or the closest that exists. */
  #currentTable: string;
  #lastMerge: Promise<unknown> = Promise.resolve();
  #hasSwapped = false;
  #debug = false;
  #html = false;

  constructor({ locale, parent, ...options }: LanguageManagerOptions = {}) {
    super();
    this.#store = new TextStore(options);
    this.strings = this.#store.strings;
    this.#locale = this.#currentTable = this.defaultLocale;
    this.#chain = this.#store.chainFor(this.#locale);
    this.strings.addModifyListener((event) => this.#onModify(event));

    this.#parent = parent;
    if (parent) {
      parent.#children.add(this);
      this.#leaveParent = parent.watch((id) => this.#onParentChange(id));
    }
    this.ready = parent ? this.#follow(parent) : this.#start([locale].flat());
    // The failure is reported as `ml-error` too, so nobody has to await this.
    this.ready.catch(this.#report);
  }

  /** The locale whose texts are shown. */
  get locale(): string {
    return this.#parent?.locale ?? this.#locale;
  }

  get defaultLocale(): string {
    return this.#store.defaultLocale;
  }

  /** The locales that are known to exist. */
  get locales(): string[] {
    return this.#store.locales;
  }

  /** Whether a missing text reads `>> id = x` instead of being empty. */
  get generateDebugText(): boolean {
    return this.#debug;
  }

  set generateDebugText(value: boolean) {
    this.#debug = value;
    this.#refresh();
  }

  /** Whether texts are HTML also in the formats that cannot say so. */
  get html(): boolean {
    return this.#html;
  }

  set html(value: boolean) {
    this.#html = value;
    this.#refresh();
  }

  /**
   * Loads a locale and then swaps all texts at once. If loading fails, it rejects and nothing
   * changes. A call that a later one overtakes resolves without effect.
   */
  async setLocale(tag: string): Promise<void> {
    if (this.#parent) return this.#parent.setLocale(tag);
    const locale = this.#accept(requireLocale(tag));
    if (!locale) {
      throw new IllegalArgumentError(
        `"${tag}" is not among the locales ${this.locales.join(', ')}`,
      );
    }
    const request = ++this.lastRequest;
    try {
      await this.load(locale);
    } catch (error) {
      if (request === this.lastRequest) throw error;
    }
    if (request === this.lastRequest) this.#swap(locale);
  }

  /** Loads all that a locale needs into `strings`, without swapping to it. */
  async load(tag = this.locale): Promise<void> {
    const locale = requireLocale(tag);
    const source = this.#sourceOf(locale);
    await this.#store.fill(source, !this.#parent);
    await Promise.all([
      source === locale || pseudoLocales.load(),
      kitTexts.source?.download(this.#store.chainFor(source), this.#report),
      this.#prepareMarkup(),
    ]);
    // One by one, so that a child that is created meanwhile is not missed.
    for (const child of this.#children) await child.load(locale).catch(child.#report);
  }

  /** Merges a file into the current locale. Loads take effect in the order of the calls. */
  loadXML(url: string): Promise<void> {
    // A swap may come before the file does.
    const table = this.isReady && this.#currentTable;
    const merge = this.#lastMerge.then(async () => {
      const [catalog] = await Promise.all([fetchCatalog(url), this.ready.catch(() => {})]);
      this.#store.merge(table || this.#currentTable, catalog);
      await this.#prepareMarkup();
      this.dispatchEvent(new Event(LanguageManager.EVENT_LOADED));
    });
    this.#lastMerge = merge.catch(this.#report);
    return merge;
  }

  /** Binds a container to an id and feeds it at once. Adding it again does nothing. */
  addContainer(id: string | number, container: TextContainer): void {
    if (!container) throw new IllegalArgumentError('The container is missing');
    if (this.#containers.add(String(id), container)) this.feed(String(id), container);
  }

  removeContainer(container: TextContainer): void {
    this.#containers.remove(container);
  }

  /** Sets a text in the current locale. As in texts XML, it is HTML unless `isHTML` is false. */
  addText({ id, text, isHTML = true }: { id: string; text: string; isHTML?: boolean }): void {
    this.strings.setString(String(id), text, isHTML);
  }

  getTextByID(id: string | number): string {
    return this.getDataByID(id).text;
  }

  getDataByID(id: string | number): TextItemData {
    return this.#dataOf(String(id), this.find(String(id)));
  }

  /** Stops following the parent, so that this manager can be collected. */
  dispose(): void {
    this.#leaveParent?.();
    if (this.#parent) this.#parent.#children.delete(this);
  }

  override toString(): string {
    return `LanguageManager(${this.locale})`;
  }

  /**
   * The first text for an id along the chain, after passing over `skip` of them.
   * @internal
   */
  find(id: string, skip = 0, html = this.#html): FoundText | undefined {
    // A child leaves the kit's texts to its parent, which may override them.
    const kit = id.startsWith('ml.') && !this.#parent ? kitTexts.source : undefined;
    kit?.catchUp(this.#chain, this.#refresh, this.#report);
    const isMarkup = html && !this.#store.plainIds.has(id);

    for (const locale of this.#chain) {
      const entry = this.strings.getEntry(id, locale);
      if (entry && !skip--) return this.#found(entry.text, entry.isHTML || isMarkup, locale);
      const kitLocale = locale === ROOT_LOCALE ? 'en' : locale;
      const builtIn = kit?.text(id, kitLocale);
      if (builtIn && !skip--) return this.#found(builtIn, false, kitLocale);
    }
    return this.#parent?.find(id, skip, html || undefined);
  }

  /**
   * Calls back after the text with `id` changed, or any text may have. Returns what stops it.
   * @internal
   */
  watch(watcher: (id?: string) => void): () => void {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** @internal */
  missingText(id: string): string {
    return this.#debug ? `>> id = ${id}` : '';
  }

  readonly #report = (error: unknown): void => reportError(this, error);

  #found(text: string, isHTML: boolean, source: string): FoundText {
    const locale = this.#locale;
    const pseudo = pseudoLocales.loaded;
    return pseudo && isPseudoLocale(locale)
      ? { text: pseudo.disguise(text, locale), isHTML, locale }
      : { text, isHTML, locale: source === ROOT_LOCALE ? this.defaultLocale : source };
  }

  #dataOf(id: string, found: FoundText | undefined): TextItemData {
    return { id, text: found?.text ?? this.missingText(id), isHTML: !!found?.isHTML };
  }

  /** @internal */
  readonly feed = (id: string, container: TextContainer): void => {
    const found = this.find(id);
    try {
      container.setData(this.#dataOf(id, found), found?.locale);
    } catch (error) {
      // One broken container must not leave the others in the old language.
      this.#report(error);
    }
  };

  readonly #refresh = (id?: string): void => {
    this.#containers.forEach(id, this.feed);
    for (const watcher of this.#watchers) watcher(id);
  };

  #accept(locale: string): string | undefined {
    const isFree = !this.#store.declared || isPseudoLocale(locale);
    return isFree ? locale : closestMatch(locale, this.locales);
  }

  /** Tries the given locales, then the browser's, then the default, until one loads. */
  async #start(given: unknown[]): Promise<void> {
    const { declared, hasSources } = this.#store;
    const closest = (tag: string): string | undefined => closestMatch(tag, this.locales);
    // With files but no list of them, only a request can tell whether a language exists.
    const mustProbe = hasSources && !declared;
    const asked = validLocales(given).flatMap((tag) => this.#accept(tag) ?? []);
    const guessed = validLocales(globalThis.navigator?.languages ?? []).flatMap(
      (tag) => (mustProbe ? tag : closest(tag)) ?? [],
    );
    const candidates = [...new Set([...asked, ...guessed, this.defaultLocale])];

    // Inline texts need no waiting for.
    if (!hasSources) this.#apply(candidates[0]!);
    for (const locale of candidates) {
      const isGuess = mustProbe && !asked.includes(locale);
      try {
        await this.load(locale);
        if (!this.#hasSwapped) this.#swap((isGuess && closest(locale)) || locale);
        return;
      } catch (error) {
        if (this.#hasSwapped) return;
        if (locale === candidates.at(-1)) throw error;
        if (!(isGuess && error instanceof MissingResourceError)) this.#report(error);
      }
    }
  }

  async #follow(parent: LanguageManager): Promise<void> {
    if (!this.#store.hasSources) this.#apply(parent.locale);
    await parent.ready.catch(() => {});
    await this.load();
    this.#swap(parent.locale);
  }

  #swap(locale: string): void {
    this.#hasSwapped = true;
    this.#apply(locale);
    this.dispatchEvent(new Event(LanguageManager.EVENT_LOADED));
    this.dispatchEvent(new MlLocaleChangeEvent(locale));
  }

  #apply(locale: string): void {
    this.isReady = true;
    this.#locale = locale;
    const source = this.#sourceOf(locale);
    const table = closestMatch(source, this.strings.getLocales());
    if (!table) this.strings.setEntries(source, []);
    // The modify event of this call refreshes the page.
    this.strings.setCurrentLocale((this.#currentTable = table ?? source));
  }

  #onParentChange(id?: string): void {
    if (this.isReady && this.locale !== this.#locale) this.#swap(this.locale);
    else this.#refresh(id);
  }

  #onModify({ locale, id }: ModifyEvent): void {
    const wasInChain = !locale || this.#chain.includes(locale);
    if (id === undefined) {
      const current = this.strings.getCurrentLocale();
      if (current && current !== this.#currentTable) {
        this.#currentTable = current;
        this.setLocale(current).catch(this.#report);
      }
      // Files that arrive before the first swap wait for it.
      if (!this.isReady) return;
      this.#chain = this.#store.chainFor(this.#sourceOf(this.#locale));
    }
    if (wasInChain || this.#chain.includes(locale)) this.#refresh(id);
  }

  /** A pseudo-locale is made from the default locale's texts. */
  #sourceOf(locale: string): string {
    return isPseudoLocale(locale) ? this.defaultLocale : locale;
  }

  /** Has the sanitizer in place before any markup is due, so that a swap stays atomic. */
  #prepareMarkup(): Promise<unknown> {
    const isNeeded = globalThis.document && (this.#html || this.#store.hasMarkup);
    if (isNeeded) sanitizer.load().catch(this.#report);
    return downloadsSettled();
  }
}
