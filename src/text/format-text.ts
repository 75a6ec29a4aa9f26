import type { TextId, TextParameters } from '../strings/text-types.js';
import type { LanguageManager } from './language-manager.js';
import type { MessageArgs } from './message.js';
import { plainMessages } from './on-demand.js';

/**
 * A text as a string. With `args` it is an ICU message; the promise is for the formatter, which
 * loads on first use. Arguments appear as given, so the result is not safe to use as HTML.
 */
export function formatText<Id extends TextId>(
  manager: LanguageManager,
  id: Id,
  ...args: TextParameters<Id, MessageArgs>
): Promise<string>;
export async function formatText(
  manager: LanguageManager,
  id: string,
  args?: MessageArgs,
): Promise<string> {
  return (await plainMessages.load()).exactText({ manager, id, args, reportTo: manager });
}
