import { likelySubtags, ROOT_LOCALE } from './tag.js';

/** Equal for two locales whose readers can read each other's texts. */
function writtenLanguage(locale: string): string {
  if (locale === ROOT_LOCALE) return locale;
  const { language, script } = likelySubtags(locale);
  return `${language}-${script}`;
}

/**
 * A locale and its parents, most specific first: `de-CH-1996`, `de-CH`, `de`.
 * Where the script is not a given, both spellings count: `zh-TW`, `zh-Hant`, `zh`.
 */
export function ancestors(locale: string): string[] {
  const subtags = locale.split('-');
  const [language = locale] = subtags;
  const tags = subtags
    .map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'))
    // An extension that is cut short, as in `de-u`, is no tag.
    .filter((tag) => !/-.$/.test(tag));

  const { script, region } = likelySubtags(locale);
  if (script && (language === 'zh' || script !== likelySubtags(language).script)) {
    const regional = `${language}-${region}`;
    const isRegional = region && subtags[2] === region && likelySubtags(regional).script === script;
    const spellings = [...(isRegional ? [regional] : []), `${language}-${script}`];
    tags.splice(tags.length - 1 || 1, 0, ...spellings);
  }
  return [...new Set(tags)];
}

/**
 * The best of `available` for a reader of `locale`: itself or a parent, else the earliest one in
 * the same language and script (`en-US` finds `en-GB`), else the bare language in any script.
 */
export function closestMatch(locale: string, available: readonly string[]): string | undefined {
  const wanted = writtenLanguage(locale);
  const parents = ancestors(locale).filter((tag) => available.includes(tag));
  return [...parents, ...available].find((tag) => writtenLanguage(tag) === wanted) ?? parents[0];
}

/** Where to look for a text: the locale and its parents, those of the default, then the root. */
export function fallbackChain(locale: string, defaultLocale: string): string[] {
  const chain = [...ancestors(locale), ...ancestors(defaultLocale)];
  return [...new Set(chain.filter((tag) => tag !== ROOT_LOCALE)), ROOT_LOCALE];
}
