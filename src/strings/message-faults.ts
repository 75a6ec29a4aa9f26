import { isPluralElement } from '@formatjs/icu-messageformat-parser';
import { foreignPlaceholders, maskForeignSyntax } from './foreign-syntax.js';
import { parseMessage } from './icu.js';
import { argumentsOf, isShown, type MessageArgument } from './message-arguments.js';
import { missingForms } from './plural-forms.js';

/**
 * A `placeholder` is spelled as in a text (`{name}`, `{{name}}`, `%1$s`), and a `tag` is a bare
 * name. `code` is the ICU parser's, such as `MISSING_OTHER_CLAUSE`.
 */
export type MessageFault =
  | { kind: 'syntax'; code: string; offset: number }
  | { kind: 'missing-placeholder'; placeholder: string }
  | { kind: 'extra-placeholder'; placeholder: string }
  | { kind: 'swallowed-placeholder'; placeholder: string }
  | { kind: 'missing-tag'; tag: string }
  | { kind: 'extra-tag'; tag: string }
  | { kind: 'missing-plural-forms'; placeholder: string; forms: string[] };

interface Reading {
  /** Absent if the text is no ICU message. */
  uses?: MessageArgument[];
  faults: MessageFault[];
}

const NAME = String.raw`\{\s*[\p{L}\p{N}_]+\s*`;
const TYPE = '(?:plural|select|selectordinal|number|date|time)\\b';
/** An argument, one of any type with branches, or one that is never closed. */
const MEANT_AS_ICU = new RegExp(
  String.raw`${NAME}(?:\}|,\s*${TYPE}|,[\w\s,=]*\{)|\{[\p{L}\p{N}_](?![^{}]*\})`,
  'u',
);
const QUOTED_ARGUMENT = new RegExp(`(?<!')(?:'')*'(?=${NAME}[,}])`, 'gu');

/**
 * What is wrong with a text, alone and beside `referenceText`, the default locale's.
 * A text is an ICU message only when it gets arguments, so prose with braces in it is no fault.
 */
export function findFaults(text: string, locale: string, referenceText?: string): MessageFault[] {
  const reference = referenceText === undefined ? undefined : read(referenceText);
  const { uses, faults } = read(text);
  const isMessage = reference?.uses?.length || MEANT_AS_ICU.test(maskForeignSyntax(text));
  const own = [...(isMessage ? faults : []), ...pluralFaults(uses ?? [], locale, reference?.uses)];
  if (referenceText === undefined) return own;
  return [
    ...own,
    ...(uses && reference?.uses ? argumentFaults(uses, reference.uses) : []),
    ...placeholderFaults(...foreignPlaceholders(text, referenceText)),
    ...tagFaults(text, referenceText),
  ];
}

/** Reads a text as it was meant: `l'{name}` has an argument, though ICU sees a quotation. */
function read(text: string): Reading {
  const masked = maskForeignSyntax(text);
  const written = parse(masked);
  const mended = masked.replace(QUOTED_ARGUMENT, "$&'");
  const meant = mended === masked ? undefined : parse(mended).uses;
  const timesWritten = countUses(written.uses);
  const isSwallowed = ([name, timesMeant]: [string, number]): boolean =>
    written.uses ? timesMeant > (timesWritten.get(name) ?? 0) : masked.includes(`'{${name}`);
  const swallowed = [...countUses(meant)].filter(isSwallowed).map(([name]) => name);
  if (swallowed.length === 0) return written;
  return {
    uses: meant,
    faults: swallowed.map((name) => ({ kind: 'swallowed-placeholder', placeholder: `{${name}}` })),
  };
}

function countUses(uses: MessageArgument[] = []): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { value: name } of uses) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

function parse(text: string): Reading {
  if (!text.includes('{')) return { uses: [], faults: [] };
  try {
    // Date skeletons need a locale, and any will do.
    return { uses: argumentsOf(parseMessage(text, 'en')), faults: [] };
  } catch (error) {
    const { message, location } = error as Error & { location?: { start: { offset: number } } };
    return { faults: [{ kind: 'syntax', code: message, offset: location?.start.offset ?? 0 }] };
  }
}

/** A lone `other`, as in `{n, plural, other {# more}}`, is fine unless the reference has more. */
function pluralFaults(
  uses: MessageArgument[],
  locale: string,
  reference: MessageArgument[] = [],
): MessageFault[] {
  const varies = (use: MessageArgument): boolean =>
    isPluralElement(use) && Object.keys(use.options).length > 1;
  const varying = [...uses, ...reference].filter(varies).map(({ value }) => value);
  // Words agree with a number that stands beside them. Without one, singular and plural will do.
  const showsValue = uses.some(isShown);
  const plurals = uses
    .filter(isPluralElement)
    .filter((plural) => varying.includes(plural.value) && (showsValue || !varies(plural)));
  return distinct(plurals.map(({ value }) => value)).flatMap((name) => {
    const ofName = plurals.filter(({ value }) => value === name);
    const forms = distinct(ofName.flatMap((plural) => missingForms(plural, locale)));
    return forms.length ? [{ kind: 'missing-plural-forms', placeholder: `{${name}}`, forms }] : [];
  });
}

/** A language may do without a choice that the reference makes, as Japanese without plurals. */
function argumentFaults(uses: MessageArgument[], reference: MessageArgument[]): MessageFault[] {
  const spell = ({ value }: MessageArgument): string => `{${value}}`;
  return placeholderFaults(
    uses.map(spell),
    reference.map(spell),
    reference.filter(isShown).map(spell),
  );
}

function placeholderFaults(found: string[], offered: string[], needed = offered): MessageFault[] {
  return [
    ...without(needed, found).map((placeholder) => ({
      kind: 'missing-placeholder' as const,
      placeholder,
    })),
    ...without(found, offered).map((placeholder) => ({
      kind: 'extra-placeholder' as const,
      placeholder,
    })),
  ];
}

function tagFaults(text: string, referenceText: string): MessageFault[] {
  const [found, offered] = [tagsOf(text), tagsOf(referenceText)];
  return [
    ...without(offered, found).map((tag) => ({ kind: 'missing-tag' as const, tag })),
    ...without(found, offered).map((tag) => ({ kind: 'extra-tag' as const, tag })),
  ];
}

/** Tags that open and close. A lone `<none>` is prose, and line breaks are up to the translator. */
function tagsOf(text: string): string[] {
  const opened = new Set<string>();
  const tags: string[] = [];
  for (const [whole, slash, name = ''] of text.matchAll(/<(\/?)([\w.-]+)(?:[\s/][^<>]*)?>/g)) {
    if (slash ? opened.has(name) : whole.endsWith('/>')) tags.push(name);
    if (!slash) opened.add(name);
  }
  return without(tags, ['br', 'wbr', 'bdi']);
}

function distinct(items: string[]): string[] {
  return [...new Set(items)];
}

function without(items: string[], others: string[]): string[] {
  const excluded = new Set(others);
  return distinct(items).filter((item) => !excluded.has(item));
}
