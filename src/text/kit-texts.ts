import { kitTexts, type KitTextSource, type OnError } from './kit-text-source.js';
import { exactText, plainText } from './message.js';
import { plainMessages } from './on-demand.js';

type Texts = Record<string, string>;
type Translation = () => Promise<{ default: Texts }>;

/** The `ml.` texts of one entry point. English is built in, and each other language is a module. */
export interface KitTexts {
  english: Texts;
  translations: Partial<Record<string, Translation>>;
}

class Packs implements KitTextSource {
  readonly #packs = new Set<KitTexts>();
  readonly #textsByLocale = new Map<string, Texts>();
  /** A download that is under way, or whether it succeeded. */
  readonly #downloads = new Map<Translation, Promise<void> | boolean>();
  readonly #waiting = new Set<() => void>();

  use(pack: KitTexts): void {
    if (this.#packs.has(pack)) return;
    this.#packs.add(pack);
    this.#add('en', pack.english);
  }

  get ids(): string[] {
    return Object.keys(this.#textsByLocale.get('en') ?? {});
  }

  text(id: string, locale: string): string | undefined {
    return this.#textsByLocale.get(locale)?.[id];
  }

  download(chain: readonly string[], onError: OnError): Promise<unknown> {
    return Promise.all(this.#start(chain, onError, true));
  }

  catchUp(chain: readonly string[], onLoaded: () => void, onError: OnError): void {
    const downloads = this.#waiting.has(onLoaded) ? [] : this.#start(chain, onError, false);
    if (!downloads.length) return;
    this.#waiting.add(onLoaded);
    void Promise.all(downloads).then(() => {
      this.#waiting.delete(onLoaded);
      onLoaded();
    });
  }

  #add(locale: string, texts: Texts): void {
    this.#textsByLocale.set(locale, { ...this.#textsByLocale.get(locale), ...texts });
  }

  /** Starts the downloads that a chain still needs, and returns those under way. */
  #start(chain: readonly string[], onError: OnError, retry: boolean): Promise<void>[] {
    const downloads = this.#downloads;
    return [...this.#packs].flatMap(({ translations }) => {
      const locale = chain.find((tag) => tag === 'en' || translations[tag]) ?? 'en';
      const translation = translations[locale];
      if (!translation) return [];

      let state = downloads.get(translation);
      if (state === undefined || (retry && !state)) {
        state = translation().then(
          (module) => {
            this.#add(locale, module.default);
            downloads.set(translation, true);
          },
          (error) => {
            downloads.set(translation, false);
            onError(error);
          },
        );
        downloads.set(translation, state);
      }
      return typeof state === 'boolean' ? [] : [state];
    });
  }
}

const packs = (): Packs => (kitTexts.source ??= new Packs()) as Packs;

/** The ids of all packs that are in use. */
export const kitTextIds = (): string[] => packs().ids;

/** Makes a pack known to every manager. From then on, each swap loads its translation. */
export function useKitTexts(pack: KitTexts): void {
  // Some of the kit's texts have arguments, and must not wait for a download.
  plainMessages.loaded = { exactText, plainText };
  packs().use(pack);
}
