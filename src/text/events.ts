import { toError } from '../errors.js';

/** Something failed and no caller was there to tell. It reaches the console unless prevented. */
export class MlErrorEvent extends Event {
  constructor(readonly error: Error) {
    super('ml-error', { bubbles: true, composed: true, cancelable: true });
  }

  get message(): string {
    return this.error.message;
  }
}

/** The texts of another locale are in place. */
export class MlLocaleChangeEvent extends Event {
  constructor(readonly locale: string) {
    super('ml-locale-change');
  }
}

/** Fires `ml-error` at `target`. */
export function reportError(target: EventTarget, thrown: unknown): void {
  const error = toError(thrown);
  if (target.dispatchEvent(new MlErrorEvent(error))) console.error(error);
}

declare global {
  interface GlobalEventHandlersEventMap {
    'ml-error': MlErrorEvent;
  }
  interface HTMLElementEventMap {
    'ml-locale-change': MlLocaleChangeEvent;
  }
}
