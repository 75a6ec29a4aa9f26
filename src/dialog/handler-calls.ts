import { toError } from '../errors.js';
import { reportError } from '../text/events.js';
import { dispatch, isPromise, UnknownHandlerError, type GenericHandler } from './dispatch.js';

interface Host extends HTMLElement {
  handler: object | null | undefined;
  requestUpdate(): void;
}

function describe(element: Element): string {
  const key = ['id', 'name', 'data-handler'].find((name) => element.getAttribute(name));
  return `<${element.localName}${key ? ` ${key}="${element.getAttribute(key)}"` : ''}>`;
}

/** Calls a dialog's handler, and keeps track of what is pending and of what went wrong. */
export class HandlerCalls {
  /** What the last failed call has to tell the user. */
  failure = '';

  readonly #host: Host;
  #pending = new Set<unknown>();

  constructor(host: Host) {
    this.#host = host;
  }

  get isBusy(): boolean {
    return this.#pending.size > 0;
  }

  /** Calls the handler and lets its errors through. */
  ask(name: string, event: Event, element: Element): unknown {
    const handler = this.#host.handler as GenericHandler<Host> | undefined;
    return dispatch(handler, name, this.#host, event, describe(element));
  }

  /** Calls the handler, is busy while it is pending, and resolves to `false` if it throws. */
  async run(name: string, event: Event, element: Element): Promise<unknown> {
    const pending = this.#pending;
    try {
      const result = this.ask(name, event, element);
      return isPromise(result) ? await this.busyWith(result) : result;
    } catch (error) {
      const isAbandoned = pending !== this.#pending;
      if (!isAbandoned && !(error instanceof UnknownHandlerError))
        this.#show(toError(error).message);
      reportError(this.#host, error);
      return false;
    }
  }

  async busyWith(work: PromiseLike<unknown>): Promise<unknown> {
    const pending = this.#pending.add(work);
    this.#host.requestUpdate();
    try {
      return await work;
    } finally {
      pending.delete(work);
      this.#host.requestUpdate();
    }
  }

  clearFailure(): void {
    if (this.failure) this.#show('');
  }

  /** What is still pending no longer concerns the dialog. */
  abandon(): void {
    this.#pending = new Set();
    this.#show('');
  }

  #show(failure: string): void {
    this.failure = failure;
    this.#host.requestUpdate();
  }
}
