import { ancestors, closestMatch } from '../../locale/match.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import { describeFault, quoted } from '../wording.js';
import type { Edition } from './editions.js';
import type { Family } from './families.js';
import type { Coverage, Fault } from './fault.js';
import { faultsOf, messagesOf, type Message } from './messages.js';

export interface Findings {
  readonly faults: Fault[];
  readonly coverage: Coverage;
}

/** The kit brings its own texts in many locales, so a catalog may override any few of them. */
export const isKitId = (id: string): boolean => id.startsWith('ml.');

/** Checks each locale of a family, alone and beside the default locale. */
export function checkFamily(family: Family, defaultLocale: string): Findings[] {
  const editions = family.flatMap((file) => file.editions);
  const defaults = defaultsOf(editions, defaultLocale);
  // The default locale may be in a file that cannot be read, and no other should stand in for it.
  const isComplete = family.every((file) => file.editions.length > 0);

  return editions.map((edition) => {
    const standIn = edition.source ?? (isComplete ? largestOf(editions) : edition);
    const references = defaults.length ? defaults : [standIn];
    const rank = references.indexOf(edition);
    if (rank === 0) return checkAlone(edition);
    if (rank < 0) {
      return checkTranslation(edition, references, parentsOf(edition, editions, defaultLocale));
    }
    // The default locale may add to the base file, but what it overrides has to fit.
    const bases = references.slice(0, rank);
    return checkTranslation(edition, [edition, ...bases], bases);
  });
}

function largestOf(editions: Edition[]): Edition {
  return editions.reduce((best, next) => (next.texts.size > best.texts.size ? next : best));
}

/** The base file and the default locale's, of which the second overrides the first. */
function defaultsOf(editions: Edition[], defaultLocale: string): Edition[] {
  const locales = editions.map(({ locale }) => locale);
  const closest = closestMatch(defaultLocale, locales);
  const chain = new Set([ROOT_LOCALE, ...(closest ? ancestors(closest).reverse() : [])]);
  return [...chain].flatMap((tag) => editions.filter(({ locale }) => locale === tag));
}

/** `pt-BR` needs only what differs from `pt`. The base file is in the default locale's language. */
function parentsOf(edition: Edition, editions: Edition[], defaultLocale: string): Edition[] {
  const tags = ancestors(edition.locale).slice(1);
  if (closestMatch(edition.locale, [defaultLocale])) tags.push(ROOT_LOCALE);
  return editions.filter(({ locale }) => tags.includes(locale));
}

function checkAlone(edition: Edition): Findings {
  const { file, locale } = edition;
  const messages = messagesOf(edition);
  const total = messages.size;
  return {
    faults: [...messages].flatMap(([id, message]) => messageFaults(edition, id, message)),
    coverage: { file, locale, translated: total, total, comparedWith: null },
  };
}

function checkTranslation(edition: Edition, references: Edition[], parents: Edition[]): Findings {
  const { file, locale, lines } = edition;
  const reference = largestOf(references);
  const originals = new Map(references.flatMap((original) => [...messagesOf(original)]));
  const messages = messagesOf(edition, reference);
  const inherited = new Map(parents.flatMap((parent) => [...messagesOf(parent, reference)]));

  const inTexts = [...messages].flatMap(([id, message]) => {
    const original = originals.get(id);
    const faults = messageFaults(edition, id, message, original);
    if (original || isKitId(id)) return faults;
    return [faultAt(edition, message.line, id, 'extra', `is not in ${reference.file}`), ...faults];
  });

  const needed = [...originals].filter(([id, { text }]) => text && !isKitId(id));
  // What a parent lacks as well is reported there, once.
  const absent = parents.length ? [] : needed.filter(([id]) => !messages.has(id));
  const missing = absent.map(([id, original]) => {
    const origin = original.file === file ? '' : `, see ${original.file}:${original.line}`;
    return faultAt(edition, lines.get(id) ?? 1, id, 'missing', `is missing in ${locale}${origin}`);
  });

  // An empty text may be meant, so it is no fault. It does not count as translated either.
  const translated = needed.filter(([id]) => (messages.get(id) ?? inherited.get(id))?.text).length;
  return {
    faults: [...missing, ...inTexts],
    coverage: { file, locale, translated, total: needed.length, comparedWith: reference.file },
  };
}

function messageFaults(
  edition: Edition,
  id: string,
  message: Message,
  original?: Message,
): Fault[] {
  return faultsOf(message, edition, original).map((fault) =>
    faultAt(edition, fault.line, id, fault.kind, describeFault(fault)),
  );
}

function faultAt(
  { file, locale }: Edition,
  line: number,
  id: string,
  kind: Fault['kind'],
  predicate: string,
): Fault {
  return { file, line, kind, locale, id, message: `${quoted(id)} ${predicate}` };
}
