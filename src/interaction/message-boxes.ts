import type { MessageArgs } from '../text/message.js';
import { enqueue } from './dialog-queue.js';
import { textsReady } from './messages.js';
import { placeOf } from './place.js';
import { QuestionDialog } from './question-dialog.js';
import type { Choice, Question } from './question.js';
import type { InteractionResult } from './types.js';

/** Like the message, each text here is an id or, if no text has that id, a literal. */
export interface MessageBoxOptions {
  /** Gives the locale and the place. By default the page's first `<ml-provider>`. */
  parent?: Element | null;
  /** The first line. */
  context?: string;
  heading?: string;
  okLabel?: string;
  cancelLabel?: string;
  /** The arguments of the texts. */
  args?: MessageArgs;
  /** Withdraws the question. Its promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

async function ask(
  content: Pick<Question, 'lines' | 'fields'>,
  canCancel: boolean,
  { parent, context, heading, okLabel, cancelLabel, args, signal }: MessageBoxOptions,
): Promise<InteractionResult | null> {
  const place = placeOf(parent);
  const ok: Choice = { continuation: 'approve', label: okLabel ?? 'ml.ok', isDefault: true };
  const cancel: Choice = { continuation: 'abort', label: cancelLabel ?? 'ml.cancel' };
  const choices = canCancel ? [cancel, ok] : [ok];
  const question = { ...content, context, heading, args, choices, escape: 'abort' };
  const show = async (withdrawn: AbortSignal): Promise<InteractionResult> => {
    await textsReady(place);
    return new QuestionDialog(question).show(place, withdrawn);
  };
  // Two times "Delete this?" are about two things, so only what takes no decision is shared.
  const result = await enqueue(canCancel ? Symbol() : [place.manager, question], show, signal);
  return result?.continuation === ok.continuation ? result : null;
}

/** Shows a message, and resolves when the user has closed it. */
export async function alert(message: string, options: MessageBoxOptions = {}): Promise<void> {
  await ask({ lines: [String(message)] }, false, options);
}

/** Resolves to whether the user agreed. */
export async function confirm(message: string, options: MessageBoxOptions = {}): Promise<boolean> {
  return !!(await ask({ lines: [String(message)] }, true, options));
}

/** Resolves to the line that the user typed, or to `null` if they cancelled. */
export async function prompt(
  message: string,
  defaultValue = '',
  options: MessageBoxOptions = {},
): Promise<string | null> {
  const field = {
    name: 'answer',
    label: String(message),
    autocomplete: 'off',
    value: defaultValue,
  } as const;
  const result = await ask({ lines: [], fields: [field] }, true, options);
  return result && (result.answer as string);
}
