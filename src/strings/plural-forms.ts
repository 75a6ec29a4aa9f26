import type { PluralElement } from '@formatjs/icu-messageformat-parser';

/** In every language the rules repeat from here on, but for forms that only millions take. */
const LARGEST_SAMPLE = 200;

const samplesByRule = new Map<string, Map<string, number[]>>();

/** The plural forms of a language that everyday whole numbers take, each with such numbers. */
export function pluralSamples(
  locale: string,
  type: Intl.PluralRuleType = 'cardinal',
): Map<string, number[]> {
  const key = `${locale} ${type}`;
  if (!samplesByRule.has(key)) samplesByRule.set(key, takeSamples(locale, type));
  return samplesByRule.get(key)!;
}

function takeSamples(locale: string, type: Intl.PluralRuleType): Map<string, number[]> {
  const samples = new Map<string, number[]>();
  // For a language that it does not know, Intl would answer with the rules of the user's own.
  if (Intl.PluralRules.supportedLocalesOf(locale).length === 0) return samples;
  const rules = new Intl.PluralRules(locale, { type });
  for (let count = 0; count <= LARGEST_SAMPLE; count++) {
    const form = rules.select(count);
    samples.set(form, [...(samples.get(form) ?? []), count]);
  }
  return samples;
}

/** The forms that some number needs and no branch gives. In English, `=1` stands in for `one`. */
export function missingForms(plural: PluralElement, locale: string): string[] {
  const { options, offset, pluralType } = plural;
  const hasOwnBranch = (count: number): boolean => `=${count + offset}` in options;
  const samples = pluralSamples(locale, pluralType);
  const missing = [...samples]
    .filter(([form, counts]) => !(form in options) && !counts.every(hasOwnBranch))
    .map(([form]) => form);
  // Whoever writes `few` or `many` has not overlooked `one` or `zero`: they read like `other`.
  const knowsForms = 'few' in options || 'many' in options;
  const overlooked = missing.filter((form) => !knowsForms || !['zero', 'one'].includes(form));
  // In Russian or Polish no whole number takes `other`, which is then free to give one more form.
  const isSpare = !samples.has('other');
  return overlooked.length > (isSpare ? 1 : 0) ? missing : [];
}
