import type { Catalog, TextEntry } from '../../formats/catalog.js';
import { hasInterpolation, toMessage, type OnLoss } from './interpolation.js';
import { findPlurals, formsOf, type Plural } from './plurals.js';

type Texts = Catalog['texts'];

export interface Conversion {
  readonly texts: Texts;
  /** What did not carry over, each with the ids that it concerns. */
  readonly losses: Map<string, string[]>;
}

/**
 * Turns `{{name}}` into `{name}`, and the forms of a plural into one message that takes `count`.
 * A text with neither stays as it is, because without arguments a text is literal.
 */
export function fromI18next(
  original: Texts,
  locale: string,
  ordinary?: ReadonlySet<string>,
): Conversion {
  const plurals = findPlurals(original, locale, ordinary);
  const owners = new Map([...plurals].flatMap(([owner, { ids }]) => ids.map((id) => [id, owner])));
  const texts: Texts = new Map();
  const losses = new Map<string, string[]>();

  for (const id of new Set([...original.keys()].map((id) => owners.get(id) ?? id))) {
    const onLoss: OnLoss = (loss) => {
      if (!losses.has(loss)) losses.set(loss, []);
      if (losses.get(loss)!.at(-1) !== id) losses.get(loss)!.push(id);
    };
    const plural = plurals.get(id);
    const entry = plural
      ? pluralEntry(plural, original, locale, onLoss)
      : singleEntry(original.get(id)!, onLoss);
    if (entry?.text.includes('$t(')) onLoss('$t(…) stays as plain text');
    if (entry) texts.set(id, entry);
  }
  return { texts, losses };
}

function singleEntry(entry: TextEntry, onLoss: OnLoss): TextEntry {
  if (!hasInterpolation(entry.text)) return entry;
  return { ...entry, text: toMessage(entry.text, false, onLoss) };
}

function pluralEntry(
  { type, ids, forms }: Plural,
  texts: Texts,
  locale: string,
  onLoss: OnLoss,
): TextEntry | undefined {
  const other = texts.get(forms.get('other')!)!;
  if (other.text === '') {
    onLoss('a plural with an empty "other" form is left out, so that it falls back');
    return undefined;
  }
  const kept = [...forms.values()].map((id) => texts.get(id)!.text);
  if (ids.some((id) => !kept.includes(texts.get(id)!.text)))
    onLoss('the text for no count is left out');

  const branches = [...forms].flatMap(([form, id]) => {
    const { text } = texts.get(id)!;
    // i18next takes `_zero` for 0 in every language.
    const selector = form === 'zero' && !formsOf(locale, type).includes('zero') ? '=0' : form;
    return text ? `${selector} {${toMessage(text, true, onLoss)}}` : [];
  });
  const keyword = type === 'ordinal' ? 'selectordinal' : 'plural';
  return { ...other, text: `{count, ${keyword}, ${branches.join(' ')}}` };
}
