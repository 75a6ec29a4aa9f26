import { ContextEvent, createContext, type ContextCallback } from '@lit/context';
import { LanguageManager } from './language-manager.js';

/** The `@lit/context` key under which `<ml-provider>` provides its manager. */
export const languageContext = createContext<LanguageManager>(Symbol.for('ml-elements.language'));

/** The method by which an element subscribes at its provider without an event. */
export const SUBSCRIBE = Symbol();

export interface Subscribable {
  [SUBSCRIBE]?(callback: ContextCallback<LanguageManager>, element: Element): void;
}

/** Connections that no provider has answered. One may yet be defined or rendered around them. */
const orphans = new Set<ManagerConnection>();
let adoptionIsDue = false;

function adoptOrphans(): void {
  if (adoptionIsDue) return;
  adoptionIsDue = true;
  queueMicrotask(() => {
    adoptionIsDue = false;
    for (const orphan of orphans) orphan.request();
  });
}

/**
 * The provider above an element, if only built-in elements lie between them. That is the usual
 * case, and walking up costs a fraction of a context event.
 */
function nearbyProvider(element: Element): Subscribable | undefined {
  for (let node = element.parentElement; node; node = node.parentElement) {
    if (node.localName.includes('-') || node.shadowRoot) return node as Subscribable;
  }
  return undefined;
}

/** Ties an element to the manager of its nearest provider, else to the page's shared one. */
export class ManagerConnection {
  /** The manager while the element is connected. */
  manager: LanguageManager | undefined;

  readonly #element: Element;
  readonly #onChange: (previous?: LanguageManager) => void;
  #unsubscribe: (() => void) | undefined;

  constructor(element: Element, onChange: (previous?: LanguageManager) => void) {
    this.#element = element;
    this.#onChange = onChange;
  }

  connect(): void {
    nearbyProvider(this.#element)?.[SUBSCRIBE]?.(this.#answer, this.#element);
    if (!this.manager) this.request();
    if (this.manager) return;
    orphans.add(this);
    document.addEventListener('context-provider', adoptOrphans, true);
    this.#use(LanguageManager.getInstance());
  }

  disconnect(): void {
    this.#answer(undefined);
  }

  request(): void {
    this.#element.dispatchEvent(
      new ContextEvent(languageContext, this.#element, this.#answer, true),
    );
  }

  readonly #answer = (manager?: LanguageManager, unsubscribe?: () => void): void => {
    orphans.delete(this);
    if (unsubscribe !== this.#unsubscribe) this.#unsubscribe?.();
    this.#unsubscribe = unsubscribe;
    this.#use(manager);
  };

  #use(manager?: LanguageManager): void {
    const previous = this.manager;
    this.manager = manager;
    if (manager !== previous) this.#onChange(previous);
  }
}

/** The manager that serves a place in the page: the element's own if it is a provider. */
export function managerAt(element: Element): LanguageManager {
  let manager = LanguageManager.getInstance();
  // A provider ignores requests whose target it is, so this one names none of the page's elements.
  const nobody = document.createElement('span');
  element.dispatchEvent(new ContextEvent(languageContext, nobody, (value) => (manager = value)));
  return manager;
}
