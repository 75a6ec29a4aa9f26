import { IllegalArgumentError } from '../errors.js';
import type {
  Awaitable,
  HandlerFactory,
  Property,
  PropertyChangeListener,
  PropertyHandler,
} from './property-handler.js';
import { readChangedName, readNames, readProperty } from './spellings.js';

/** A property of one object, and the handler that is responsible for it. */
export interface Claim {
  handler: PropertyHandler;
  property: Property;
}

interface ChainObserver {
  /** A handler says that a property has changed, or that any may have. */
  notified(name: string | undefined): void;
  failed(error: unknown): void;
}

function callFactory(factory: HandlerFactory): Awaitable<PropertyHandler> {
  if (typeof factory !== 'function') return factory;
  // Under `new`, a plain function still gives the object that it returns. Arrows have no prototype.
  if (factory.prototype) return new (factory as new () => PropertyHandler)();
  return (factory as () => Awaitable<PropertyHandler>)();
}

export async function createHandler(
  factory: HandlerFactory,
  index: number,
): Promise<PropertyHandler> {
  const handler = await callFactory(factory);
  if (typeof handler?.getSupportedProperties !== 'function') {
    throw new IllegalArgumentError(
      `handlerFactories[${index}] did not give a handler with getSupportedProperties()`,
    );
  }
  return handler;
}

/** The handlers of one object, and which of them is responsible for which property. */
export class HandlerChain {
  /** In the order in which the properties were first claimed. */
  readonly claims = new Map<string, Claim>();
  /** For each property, superseded ones included, the last handler that can read it. */
  readonly readers = new Map<string, PropertyHandler>();
  /** For each actuating property, the handlers that want to hear of its changes. */
  readonly dependents = new Map<string, Set<PropertyHandler>>();
  /** Those that are not disposed yet, earliest first. */
  readonly handlers = new Set<PropertyHandler>();

  readonly #object: unknown;
  readonly #observer: ChainObserver;
  readonly #listenedTo = new Set<PropertyHandler>();
  readonly #listener: PropertyChangeListener;
  #isDisposed = false;

  constructor(object: unknown, observer: ChainObserver) {
    this.#object = object;
    this.#observer = observer;
    const listener: PropertyChangeListener = (change) => observer.notified(readChangedName(change));
    this.#listener = Object.assign(listener, { propertyChange: listener });
  }

  /** Puts a handler above the earlier ones. One that supports nothing, or fails, is disposed. */
  async add(handler: PropertyHandler): Promise<void> {
    this.handlers.add(handler);
    try {
      if (await this.#enlist(handler)) return;
    } catch (error) {
      if (!this.#isDisposed) this.#observer.failed(error);
    }
    this.#release(handler);
  }

  dispose(): void {
    this.#isDisposed = true;
    for (const handler of this.handlers) this.#release(handler);
  }

  async #enlist(handler: PropertyHandler): Promise<boolean> {
    // The chain can be disposed during any wait, and a disposed handler must not be called.
    const ask = <T>(question: () => T): T | undefined =>
      this.#isDisposed ? undefined : question();

    await ask(() => handler.inspect?.(this.#object));
    const supported = await ask(() => handler.getSupportedProperties());
    const properties = [...(supported ?? [])].map(readProperty);
    if (properties.length === 0) return false;
    const superseded = readNames(await ask(() => handler.getSupersededProperties?.()));
    const actuating = readNames(await ask(() => handler.getActuatingProperties?.()));
    if (this.#isDisposed) return false;

    handler.addPropertyChangeListener?.(this.#listener);
    this.#listenedTo.add(handler);
    for (const name of superseded) this.claims.delete(name);
    for (const property of properties) {
      this.claims.set(property.name, { handler, property });
      this.readers.set(property.name, handler);
    }
    for (const name of actuating)
      this.dependents.set(name, (this.dependents.get(name) ?? new Set()).add(handler));
    return true;
  }

  #release(handler: PropertyHandler): void {
    if (!this.handlers.delete(handler)) return;
    if (this.#listenedTo.delete(handler))
      void this.#attempt(() => handler.removePropertyChangeListener?.(this.#listener));
    void this.#attempt(() => handler.dispose?.());
  }

  async #attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.#observer.failed(error);
    }
  }
}
