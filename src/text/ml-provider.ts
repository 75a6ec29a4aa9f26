import { directionOf } from '../locale/direction.js';
import { BaseElement, upgradeProperties } from './define.js';
import { MlLocaleChangeEvent, reportError, type MlErrorEvent } from './events.js';
import { LanguageManager } from './language-manager.js';
import { Subscribers } from './subscribers.js';

const DEFAULT_STORAGE_KEY = 'ml-locale';

/**
 * Gives everything inside it a locale and texts, and sets `lang` and `dir` to match.
 *
 * @tagname ml-provider
 * @attr {string} src - URL patterns of the catalogs, with `{locale}` or `{locale_}`, separated by commas.
 * @attr {string} locales - The locales that exist. No other is requested.
 * @attr {string} default-locale - The locale that fills the gaps of the others.
 * @attr {string} locale - The locale to show. Setting it swaps.
 * @attr {boolean | string} persist - Remembers the locale in `localStorage`, under this key or `ml-locale`.
 * @attr {boolean} html - Texts are HTML also in the formats that cannot say so.
 * @attr {boolean} debug - A missing text reads `>> id = x`.
 * @slot - The localized content.
 * @fires {MlLocaleChangeEvent} ml-locale-change - The texts of another locale are in place.
 * @fires {MlErrorEvent} ml-error - A file did not load.
 */
export class MlProvider extends BaseElement {
  /** @internal */
  static observedAttributes = ['src', 'locales', 'default-locale', 'locale', 'html', 'debug'];

  readonly #subscribers = new Subscribers(this);
  #manager: LanguageManager | undefined;
  /** A manager that the page has set is never replaced by one made from the attributes. */
  #isGiven = false;
  #isRebuildDue = false;
  #stopListening: (() => void) | undefined;

  constructor() {
    super();
    // Only a block aligns its text by its own direction.
    const blockStyle = new CSSStyleSheet();
    blockStyle.replaceSync(':host(:not([hidden])){display:block}');
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [blockStyle];
    root.append(document.createElement('slot'));
  }

  /** The manager that it provides. By default one made from the attributes. */
  get manager(): LanguageManager {
    if (!this.#manager || this.#isRebuildDue) this.#provide(this.#createManager());
    return this.#manager!;
  }

  set manager(manager: LanguageManager | null | undefined) {
    if (manager === this.#manager) return;
    this.#isGiven = !!manager;
    this.#provide(manager ?? this.#createManager());
    if (manager && this.hasAttribute('locale')) this.#requestLocale();
  }

  /** The locale whose texts are shown. Setting it starts a swap. */
  get locale(): string {
    return this.manager.locale;
  }

  set locale(locale: string) {
    this.setAttribute('locale', locale);
  }

  connectedCallback(): void {
    upgradeProperties(this, ['locale', 'manager']);
    this.#listenTo(this.manager);
    this.#subscribers.announce();
  }

  disconnectedCallback(): void {
    this.#stopListening?.();
  }

  attributeChangedCallback(name: string, oldValue: string | null, value: string | null): void {
    const manager = this.#manager;
    if (!manager) return;
    if (name === 'debug') manager.generateDebugText = value !== null;
    else if (name === 'html') manager.html = value !== null && value !== 'false';
    else if (name === 'locale') queueMicrotask(() => this.#requestLocale());
    else if (value !== oldValue && !this.#isGiven) {
      // Later, because `src` and `locales` tend to change together.
      this.#isRebuildDue = true;
      queueMicrotask(() => this.manager);
    }
  }

  #createManager(): LanguageManager {
    const attribute = (name: string): string | undefined => this.getAttribute(name) || undefined;
    const previous = this.#manager?.isReady ? this.#manager.locale : undefined;
    try {
      return new LanguageManager({
        src: attribute('src')
          ?.trim()
          .split(/\s*,\s+/),
        locales: attribute('locales'),
        defaultLocale: attribute('default-locale'),
        locale: [
          previous,
          attribute('locale'),
          this.#useStorage((key) => localStorage.getItem(key)),
        ],
      });
    } catch (error) {
      reportError(this, error);
      return this.#manager ?? new LanguageManager();
    }
  }

  #provide(manager: LanguageManager): void {
    this.#isRebuildDue = false;
    this.#manager = manager;
    for (const name of ['debug', 'html']) {
      const value = this.getAttribute(name);
      if (value !== null) this.attributeChangedCallback(name, null, value);
    }
    if (this.isConnected) this.#listenTo(manager);
    this.#subscribers.update();
  }

  #requestLocale(): void {
    const locale = this.getAttribute('locale');
    if (locale) this.manager.setLocale(locale).catch((error) => reportError(this, error));
  }

  #listenTo(manager: LanguageManager): void {
    this.#stopListening?.();
    const showLocale = (editedId?: string): void => {
      if (editedId) return;
      this.lang = manager.locale;
      this.dir = directionOf(manager.locale);
    };
    const onSwap = (): void => {
      // The first locale is a guess or the page's choice. Only what is asked for is the user's.
      if (manager.lastRequest) this.#useStorage((key) => localStorage.setItem(key, manager.locale));
      this.dispatchEvent(new MlLocaleChangeEvent(manager.locale));
    };
    const onError = (event: Event): void => {
      // Another provider of the same manager may have been first.
      if (event.defaultPrevented) return;
      event.preventDefault();
      reportError(this, (event as MlErrorEvent).error);
    };

    const unwatch = manager.watch(showLocale);
    manager.addEventListener('ml-locale-change', onSwap);
    manager.addEventListener('ml-error', onError);
    this.#stopListening = () => {
      unwatch();
      manager.removeEventListener('ml-locale-change', onSwap);
      manager.removeEventListener('ml-error', onError);
    };
    showLocale();
  }

  #useStorage<T>(use: (key: string) => T): T | undefined {
    const key = this.getAttribute('persist');
    try {
      // Frameworks write a boolean attribute as "true".
      return key === null ? undefined : use(key && key !== 'true' ? key : DEFAULT_STORAGE_KEY);
    } catch {
      // Storage may be blocked or full. The page then works without it.
      return undefined;
    }
  }
}
