import { IllegalArgumentError } from '../errors.js';
import { SharedWork } from './shared-work.js';
import { shortName } from './type-tree.js';
import type { Interaction, InteractionResult } from './types.js';

/** A result or just its continuation. Anything falsy passes the request on. */
type Reply = InteractionResult | string | null | undefined | false | void;
type Handle = (interaction: Required<Interaction>) => Reply | Promise<Reply>;

/** A function, or an object with a `handle` method. */
export type CustomHandler = Handle | { handle: Handle };

interface Registration {
  type: string;
  handler: CustomHandler;
  derived: boolean;
}

/** The application's handlers. They run outside the queue, so they can ask questions themselves. */
export class CustomHandlers {
  readonly #registrations = new Set<Registration>();
  readonly #calls = new SharedWork<InteractionResult | null>();

  /** Returns what removes this registration. */
  add(type: string, handler: CustomHandler, derived: boolean): () => void {
    if (typeof handler !== 'function' && typeof handler?.handle !== 'function') {
      throw new IllegalArgumentError(`The handler for ${type} is no function and has no handle()`);
    }
    const registration = { type: shortName(type), handler, derived };
    this.#registrations.add(registration);
    return () => void this.#registrations.delete(registration);
  }

  remove(type: string, handler?: CustomHandler): void {
    for (const registration of this.#registrations) {
      const isMeant =
        registration.type === shortName(type) && (!handler || handler === registration.handler);
      if (isMeant) this.#registrations.delete(registration);
    }
  }

  /** Asks the matching handlers in the order of their registration, until one answers. */
  handle(
    { request, continuations = [], signal }: Interaction,
    lineage: string[],
  ): Promise<InteractionResult | null> {
    const askAll = async (withdrawn: AbortSignal): Promise<InteractionResult | null> => {
      const interaction = { request, continuations, signal: withdrawn };
      for (const { type, handler, derived } of this.#registrations) {
        if (!(derived ? lineage.includes(type) : lineage[0] === type)) continue;
        withdrawn.throwIfAborted();
        const reply = await ('handle' in handler
          ? handler.handle(interaction)
          : handler(interaction));
        if (reply) return typeof reply === 'string' ? { continuation: reply } : reply;
      }
      return null;
    };
    return this.#calls.join([{ ...request }, [...continuations].sort()], askAll, signal);
  }
}
