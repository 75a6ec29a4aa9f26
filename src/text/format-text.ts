import type { LanguageManager } from './language-manager.js';
import { joinParts, resolveMessage, type MessageArgs } from './message.js';
import { messages } from './on-demand.js';

/**
 * A text as a string. With `args` it is an ICU message; the promise is for the formatter, which
 * loads on first use. Arguments appear as given, so the result is not safe to use as HTML.
 */
export async function formatText(
  manager: LanguageManager,
  id: string,
  args?: MessageArgs,
): Promise<string> {
  const request = { manager, id, args, reportTo: manager };
  let message = resolveMessage(request, (part) => part.loaded);
  if (message === undefined) message = (await messages.load()).formatMessage(request);
  return message ? joinParts(message) : manager.missingText(id);
}
