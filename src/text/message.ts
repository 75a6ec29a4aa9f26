import type { LanguageManager } from './language-manager.js';
import { hasMarkup, messages, sanitizer, type Need } from './on-demand.js';

/** The values of a message's arguments, by name or, for Java's `{0}`, by position. */
export type MessageArgs = Readonly<Record<string, unknown>> | readonly unknown[];

/** A text with its arguments filled in. They are kept apart, so that they never become markup. */
export interface Message {
  isHTML: boolean;
  /** The locale that the text was found in. */
  locale: string;
  parts: (string | { argument: string })[];
}

export interface MessageRequest {
  manager: LanguageManager;
  id: string;
  args?: MessageArgs | null;
  /** Whether to take the text as HTML also if its format cannot say so. */
  html?: boolean;
  /** Where a broken message is reported. */
  reportTo: EventTarget;
}

/** Fills in a text that has only bare `{name}` arguments, which needs no formatter. */
function fillSimple(text: string, args: MessageArgs): Message['parts'] | undefined {
  if (/'['{}]/.test(text)) return undefined;
  const parts = text.split(/\{(\w+)\}/).map((piece, index) => {
    if (index % 2 === 0) return /[{}]/.test(piece) ? undefined : piece;
    const value = Object.hasOwn(args, piece) && (args as Record<string, unknown>)[piece];
    const isSimple = typeof value === 'string' || typeof value === 'number';
    return isSimple ? { argument: String(value) } : undefined;
  });
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

/** The first usable text in the chain, or `null`. `undefined` means that the formatter is due. */
export function resolveMessage(request: MessageRequest, need: Need): Message | null | undefined {
  const { manager, id, args, html } = request;
  const found = manager.find(id, 0, html);
  if (!found) return null;
  const parts = args ? fillSimple(found.text, args) : [found.text];
  return parts ? { ...found, parts } : need(messages)?.formatMessage(request);
}

export function needsSanitizer({ isHTML, parts }: Message): boolean {
  return isHTML && parts.some((part) => typeof part === 'string' && hasMarkup(part));
}

export function joinParts({ parts }: Message, wrap = (argument: string) => argument): string {
  return parts.map((part) => (typeof part === 'string' ? part : wrap(part.argument))).join('');
}

const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A message for a place that takes no elements. `undefined` means that the sanitizer is due. */
export function toPlainText(message: Message, need: Need): string | undefined {
  // Isolation marks are invisible but do get in the way, so only mixed directions have them.
  const isMixed = RIGHT_TO_LEFT_LETTER.test(joinParts(message));
  const isolate = (argument: string): string => (isMixed ? `\u2068${argument}\u2069` : argument);
  return needsSanitizer(message)
    ? need(sanitizer)?.toPlainText(message, isolate)
    : joinParts(message, isolate);
}

/** {@link resolveMessage} and {@link toPlainText} in one. */
export function plainText(request: MessageRequest, need: Need): string | undefined {
  const message = resolveMessage(request, need);
  if (message === null) return request.manager.missingText(request.id);
  return message && toPlainText(message, need);
}

/** A message with its arguments exactly as given, once the formatter is there if it takes that. */
export async function exactText(request: MessageRequest): Promise<string> {
  const { manager, id } = request;
  if (!manager.isReady) await manager.ready.catch(() => {});
  let message = resolveMessage(request, (part) => part.loaded);
  if (message === undefined) message = (await messages.load()).formatMessage(request);
  return message ? joinParts(message) : manager.missingText(id);
}
