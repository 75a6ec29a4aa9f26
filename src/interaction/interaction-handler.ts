import { IllegalArgumentError } from '../errors.js';
import { BUILT_IN_BASES, builtInQuestion, defaultContinuations } from './built-in-types.js';
import { readOffer } from './continuations.js';
import { CustomHandlers, type CustomHandler } from './custom-handlers.js';
import { enqueue } from './dialog-queue.js';
import { alert, confirm, prompt, type MessageBoxOptions } from './message-boxes.js';
import { loadMessages } from './messages.js';
import { placeOf } from './place.js';
import { QuestionDialog } from './question-dialog.js';
import { retry, type RetryOptions, type Task } from './retry.js';
import { ROOT_TYPE, TypeTree } from './type-tree.js';
import type { Interaction, InteractionResult } from './types.js';

export interface InteractionHandlerOptions {
  /** Gives the locale and the place. By default the page's first `<ml-provider>`. */
  parent?: Element | null;
  /** The first line of each dialog: a text id or, if no text has that id, a literal. */
  context?: string;
}

/** Puts errors, logins and confirmations to the user, in the locale of its parent. */
export class InteractionHandler {
  readonly #options: InteractionHandlerOptions;
  readonly #types = new TypeTree(BUILT_IN_BASES);
  readonly #customHandlers = new CustomHandlers();

  constructor({ parent, context }: InteractionHandlerOptions = {}) {
    this.#options = { parent, context };
    // By the time there is a network error to explain, it is too late to download its message.
    if (globalThis.document) void loadMessages(placeOf(parent));
  }

  /** Resolves to the answer of a built-in dialog, else of a custom handler, else to `null`. */
  async handle(
    interaction: Interaction,
    { signal = interaction?.signal }: { signal?: AbortSignal } = {},
  ): Promise<InteractionResult | null> {
    const request = interaction?.request;
    if (!request?.type) throw new IllegalArgumentError('handle() needs { request: { type } }');
    const lineage = this.#types.lineage(request.type);
    const continuations = interaction.continuations ?? defaultContinuations(lineage);
    if (!Array.isArray(continuations)) {
      throw new IllegalArgumentError(`The continuations of ${request.type} must be an array`);
    }

    const complete = { request, continuations, signal };
    const result =
      (await this.#showBuiltIn(complete, lineage)) ??
      (await this.#customHandlers.handle(complete, lineage));
    // Callers that shared an answer must not see each other's changes to it.
    return result && { ...result };
  }

  /** Adds a handler for what no built-in dialog takes. Returns a function that removes it. */
  register(type: string, handler: CustomHandler, { derived = false } = {}): () => void {
    return this.#customHandlers.add(type, handler, derived);
  }

  /** Removes a custom handler of a type or, without `handler`, all of them. */
  unregister(type: string, handler?: CustomHandler): void {
    this.#customHandlers.remove(type, handler);
  }

  /** Declares a type of request, or a continuation, as derived from another. */
  declareType(type: string, base = ROOT_TYPE): void {
    this.#types.declare(type, base);
  }

  /**
   * Runs a task, and after each failure offers Retry, or a login after a 401. A `Response` with an
   * error status counts as a failure. If the user gives up, it rejects with the last failure.
   */
  async retry<T>(task: Task<T>, options: RetryOptions = {}): Promise<T> {
    if (typeof task !== 'function')
      throw new IllegalArgumentError('retry() needs a function to run');
    return retry(task, (interaction) => this.handle(interaction), options);
  }

  /** `alert` with this handler's parent and context. */
  alert(message: string, options?: MessageBoxOptions): Promise<void> {
    return alert(message, { ...this.#options, ...options });
  }

  /** `confirm` with this handler's parent and context. */
  confirm(message: string, options?: MessageBoxOptions): Promise<boolean> {
    return confirm(message, { ...this.#options, ...options });
  }

  /** `prompt` with this handler's parent and context. */
  prompt(
    message: string,
    defaultValue?: string,
    options?: MessageBoxOptions,
  ): Promise<string | null> {
    return prompt(message, defaultValue, { ...this.#options, ...options });
  }

  async #showBuiltIn(
    { request, continuations = [], signal }: Interaction,
    lineage: string[],
  ): Promise<InteractionResult | null> {
    const question = builtInQuestion(request, lineage, readOffer(continuations, this.#types));
    if (!question) return null;
    const { parent, context } = this.#options;
    const place = placeOf(parent);

    const show = async (withdrawn: AbortSignal): Promise<InteractionResult | null> => {
      await loadMessages(place);
      if (!place.manager.find(question.lines[0]!)?.text) return null;
      return new QuestionDialog({ ...question, context }).show(place, withdrawn);
    };
    // One login serves a realm, whichever task has run into it.
    const subject = lineage.includes('AuthenticationRequest') ? [] : [context, { ...request }];
    return enqueue([place.manager, question, subject], show, signal);
  }
}
