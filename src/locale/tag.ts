import { IllegalArgumentError } from '../errors.js';

/** The locale of a base file such as `Messages.properties`. */
export const ROOT_LOCALE = 'und';

/**
 * Reads `de_CH` and `DE-ch` as `de-CH`, and gives `null` for what is no BCP 47 tag.
 * Only the spelling changes: `iw` does not become `he`, because files are named after the tag.
 */
export function parseLocale(value: unknown): string | null {
  if (typeof value !== 'string') return null;
  const tag = value.trim().replaceAll('_', '-').toLowerCase();
  try {
    Intl.getCanonicalLocales(tag);
  } catch {
    return null;
  }
  const parts = /^([a-z]{2,3})(-[a-z]{4})?(-[a-z]{2})?(-.+)?$/.exec(tag);
  if (!parts) return null;
  const [, language, script = '', region = '', rest = ''] = parts;
  return (
    language + script.slice(0, 2).toUpperCase() + script.slice(2) + region.toUpperCase() + rest
  );
}

/** Like {@link parseLocale}, but throws for what is no tag. */
export function requireLocale(value: unknown): string {
  const locale = parseLocale(value);
  if (!locale) throw new IllegalArgumentError(`"${String(value)}" is not a valid locale`);
  return locale;
}

// Working them out is slow, and a swap asks once for every text that fell back.
const known = new Map<string, Intl.Locale>();

/** The tag with its likely script and region filled in: `zh-TW` is `zh-Hant-TW`. */
export function likelySubtags(locale: string): Intl.Locale {
  if (!known.has(locale)) known.set(locale, new Intl.Locale(locale).maximize());
  return known.get(locale)!;
}
