import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import { IllegalArgumentError, toError } from '../errors.js';
import { parseMessage, restoreBrackets } from '../strings/icu.js';
import { reportError } from './events.js';
import type { FoundText, LanguageManager } from './language-manager.js';
import type { Message, MessageRequest } from './message.js';

/** Wraps each argument, so that the formatter hands it back apart from the text. */
const ARGUMENT_TAG = '<argument>';
const MAX_CACHED = 2000;
const DATE_ONLY = /^\d{4}-\d\d-\d\d$/;

/** The arguments that must be of a kind, by name. */
type Kinds = Map<string, 'date' | 'number'>;

interface Compiled {
  format: IntlMessageFormat;
  kinds: Kinds;
}

const compiled = new Map<string, Compiled>();
const reported = new WeakMap<LanguageManager, Set<string>>();

function markArguments(elements: MessageFormatElement[], kinds: Kinds): MessageFormatElement[] {
  return elements.map((element) => {
    if (element.type === TYPE.literal) return { ...element, value: restoreBrackets(element.value) };
    if (element.type === TYPE.plural || element.type === TYPE.number)
      kinds.set(element.value, 'number');
    if (element.type === TYPE.plural || element.type === TYPE.select) {
      for (const option of Object.values(element.options)) {
        option.value = markArguments(option.value, kinds);
      }
      return element;
    }
    if (element.type === TYPE.date || element.type === TYPE.time) kinds.set(element.value, 'date');
    return { type: TYPE.tag, value: ARGUMENT_TAG, children: [element] };
  });
}

function compile(text: string, locale: string): Compiled {
  const key = `${locale} ${text}`;
  let result = compiled.get(key);
  if (!result) {
    const kinds: Kinds = new Map();
    const elements = markArguments(parseMessage(text, locale), kinds);
    result = { format: new IntlMessageFormat(elements, locale), kinds };
    if (compiled.size >= MAX_CACHED) compiled.clear();
    compiled.set(key, result);
  }
  return result;
}

function fill({ text, locale }: FoundText, { args, manager }: MessageRequest): Message['parts'] {
  // A pseudo-locale's plural forms are those of the language it disguises.
  const rules = /-X[AB]$/.test(locale) ? manager.defaultLocale : locale;
  const { format, kinds } = compile(text, rules);
  const asText = (value: unknown): string =>
    value instanceof Date ? value.toLocaleString(rules) : String(value);

  // Without a prototype, `{constructor}` is a missing argument like any other.
  const values = Object.create(null) as Record<string, unknown>;
  for (const [name, value] of Object.entries(args ?? {})) {
    if (value === undefined) continue;
    const kind = kinds.get(name);
    if (kind && (value === null || (kind === 'number' && Number.isNaN(Number(value))))) {
      throw new IllegalArgumentError(`The argument "${name}" is not a ${kind}`);
    }
    // JSON has no dates. A day without a time is a local one, or it would shift with the zone.
    const isDateText = typeof value === 'string' && kind === 'date';
    if (isDateText) values[name] = new Date(DATE_ONLY.test(value) ? `${value}T00:00` : value);
    else values[name] = typeof value === 'boolean' ? String(value) : value;
  }
  values[ARGUMENT_TAG] = (pieces: unknown[]) => ({ argument: pieces.map(asText).join('') });

  return format
    .formatToParts<unknown>(values)
    .map(({ value }) => value as Message['parts'][number]);
}

/** Many elements may show one broken text, and each swap shows it anew. Once is enough to hear. */
function reportOnce(
  { manager, id, reportTo }: MessageRequest,
  found: FoundText,
  cause: Error,
): void {
  const problem = `The text "${id}" in the locale "${found.locale}" cannot be formatted: ${cause.message}`;
  const seen = reported.get(manager) ?? new Set<string>();
  reported.set(manager, seen);
  const key = `${id} ${found.locale} ${found.text}`;
  if (seen.has(key)) return;
  seen.add(key);
  reportError(reportTo, new Error(problem, { cause }));
}

/** Formats the first text in the chain that is sound and has all its arguments. */
export function formatMessage(request: MessageRequest): Message | null {
  const { manager, id, html } = request;
  for (let skip = 0, found; (found = manager.find(id, skip, html)); skip++) {
    try {
      return { ...found, parts: fill(found, request) };
    } catch (error) {
      reportOnce(request, found, toError(error));
    }
  }
  return null;
}
