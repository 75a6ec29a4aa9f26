import type { Catalog } from '../../formats/catalog.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import { pluralSamples } from '../../strings/plural-forms.js';

/** The texts that i18next chooses from by `count`. */
export interface Plural {
  readonly type: Intl.PluralRuleType;
  /** Every id that it is made of. */
  readonly ids: readonly string[];
  /** The id for each form, such as `few`. There is always one for `other`. */
  readonly forms: ReadonlyMap<string, string>;
}

/** The ids that share a stem, by their suffix. The stem itself, if it is an id, has `''`. */
type Variants = Map<string, string>;
type Forms = Map<string, string>;

const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];
const SUFFIX = new RegExp(`^(.+)_(${FORMS.join('|')}|plural|\\d+)$`, 's');
const ORDINAL = /_ordinal$/;

/** The languages whose `_0`, `_1` and so on do not follow the order of the forms' names. */
const NUMBERED_FORMS = new Map([
  ['he', ['one', 'two', 'many', 'other']],
  ['lv', ['one', 'other', 'zero']],
  ['sl', ['other', 'one', 'two', 'few']],
]);

/**
 * The plurals of a catalog, by the id that code asks for. They are spelled `_one` and `_other`, or
 * in older files `_plural` or `_0` to `_5`.
 *
 * @param ordinary Ids that are known to be no plural forms, whatever they end in.
 */
export function findPlurals(
  texts: Catalog['texts'],
  locale: string,
  ordinary: ReadonlySet<string> = new Set(),
): Map<string, Plural> {
  const byStem = new Map<string, Variants>();
  for (const id of texts.keys()) {
    const [, stem, suffix] = SUFFIX.exec(id) ?? [];
    if (!stem || !suffix || ordinary.has(id)) continue;
    if (!byStem.has(stem)) byStem.set(stem, new Map(texts.has(stem) ? [['', stem]] : []));
    byStem.get(stem)!.set(suffix, id);
  }

  const plurals = new Map<string, Plural>();
  for (const [stem, variants] of byStem) {
    const type = ORDINAL.test(stem) ? 'ordinal' : 'cardinal';
    const showsValue = [...variants.values()].some((id) => texts.get(id)!.text.includes('{{'));
    const forms =
      pairedForms(variants) ??
      namedForms(variants, locale, type, showsValue) ??
      numberedForms(variants, locale);
    if (!forms) continue;
    const bare = stem.replace(ORDINAL, '');
    const ids = [...new Set([...(texts.has(stem) ? [stem] : []), ...forms.values()])];
    plurals.set(texts.has(bare) || byStem.has(bare) ? stem : bare, { type, ids, forms });
  }
  return plurals;
}

/** The forms that whole numbers take, in the order of their names. */
export function formsOf(locale: string, type?: Intl.PluralRuleType): string[] {
  return FORMS.filter((form) => pluralSamples(locale, type).has(form));
}

function pairedForms(variants: Variants): Forms | undefined {
  const [one, other] = [variants.get(''), variants.get('plural')];
  return one && other ? new Map(Object.entries({ one, other })) : undefined;
}

function namedForms(
  variants: Variants,
  locale: string,
  type: Intl.PluralRuleType,
  showsValue: boolean,
): Forms | undefined {
  const named = FORMS.filter((form) => variants.has(form));
  const needed = formsOf(locale, type);
  const other = variants.get('other') ?? variants.get('') ?? variants.get(needed.at(-1) ?? '');
  if (!other || named.length === 0) return undefined;

  // `step_two` in English and a lone `category_other` are ordinary ids.
  const isForeign = locale !== ROOT_LOCALE && named.includes('two') && !needed.includes('two');
  const isLone = named.length === 1 && variants.get(named[0]!) === other;
  const hasOneForm = needed.length === 1 && !variants.has('');
  if (!showsValue && (isForeign || (isLone && !hasOneForm))) return undefined;

  // For a form that has no id of its own, i18next takes the bare one.
  const bare = variants.has('other') ? variants.get('') : undefined;
  const forms: Forms = new Map();
  for (const form of FORMS) {
    const id = variants.get(form) ?? (needed.includes(form) ? bare : undefined);
    if (id) forms.set(form, id);
  }
  return forms.set('other', other);
}

function numberedForms(variants: Variants, locale: string): Forms | undefined {
  const order = NUMBERED_FORMS.get(new Intl.Locale(locale).language) ?? formsOf(locale);
  const ids = order.map((_, index) => variants.get(String(index)));
  // Languages with two forms use `_plural`.
  if (order.length === 2 || variants.size !== order.length || ids.includes(undefined)) {
    return undefined;
  }
  const forms = new Map(order.map((form, index) => [form, ids[index]!]));
  return forms.set('other', forms.get('other') ?? ids.at(-1)!);
}

/** The ids of a catalog that are no plural forms. In its translations they are none either. */
export function ordinaryIds(texts: Catalog['texts'], locale: string): Set<string> {
  const ids = new Set(texts.keys());
  for (const plural of findPlurals(texts, locale).values()) {
    for (const id of plural.ids) ids.delete(id);
  }
  return ids;
}
