import { sharedState } from './shared-state.js';

type Texts = Record<string, string>;
type Translation = () => Promise<{ default: Texts }>;

/** The `ml.` texts of one entry point. English is built in, and each other language is a module. */
export interface KitTexts {
  english: Texts;
  translations: Partial<Record<string, Translation>>;
}

const { packs, textsByLocale, downloads } = sharedState('texts', () => ({
  packs: new Set<KitTexts>(),
  textsByLocale: new Map<string, Texts>(),
  /** A download that is under way, or whether it succeeded. */
  downloads: new Map<Translation, Promise<void> | boolean>(),
}));

function add(locale: string, texts: Texts): void {
  textsByLocale.set(locale, { ...textsByLocale.get(locale), ...texts });
}

/** Makes a pack known to every manager. From then on, each swap loads its translation. */
export function useKitTexts(pack: KitTexts): void {
  if (packs.has(pack)) return;
  packs.add(pack);
  add('en', pack.english);
}

export function kitText(id: string, locale: string): string | undefined {
  return textsByLocale.get(locale)?.[id];
}

/** Starts the downloads that a fallback chain still needs, and returns those under way. */
export function downloadKitTexts(
  chain: readonly string[],
  onError: (error: unknown) => void,
  retry = false,
): Promise<void>[] {
  return [...packs].flatMap(({ translations }) => {
    const locale = chain.find((tag) => tag === 'en' || translations[tag]) ?? 'en';
    const translation = translations[locale];
    if (!translation) return [];

    let state = downloads.get(translation);
    if (state === undefined || (retry && !state)) {
      state = translation().then(
        (module) => {
          add(locale, module.default);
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
