import { likelySubtags } from './tag.js';

export type Direction = 'ltr' | 'rtl';

// `Intl.Locale#getTextInfo` is missing from Node 20, and engines differ on tags such as `az-Arab`.
const RIGHT_TO_LEFT_SCRIPT = /Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa/;

/** The direction in which a locale's script runs. */
export function directionOf(locale: string): Direction {
  return RIGHT_TO_LEFT_SCRIPT.test(likelySubtags(locale).script ?? '') ? 'rtl' : 'ltr';
}
