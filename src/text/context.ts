import { ContextEvent, createContext } from '@lit/context';
import { LanguageManager } from './language-manager.js';

/** The `@lit/context` key under which `<ml-provider>` provides its manager. */
export const languageContext = createContext<LanguageManager>(Symbol.for('ml-elements.language'));

/** Connections that no provider has answered. One may yet be defined or rendered around them. */
const orphans = new Set<ManagerConnection>();

function adoptOrphans(): void {
  for (const orphan of orphans) orphan.request();
}

/** Ties an element to the manager of its nearest provider, else to the page's shared one. */
export class ManagerConnection {
  readonly #element: Element;
  readonly #onChange: (manager?: LanguageManager) => void;
  #unsubscribe: (() => void) | undefined;

  /** @param onChange Gets the manager, maybe more than once, and none after `disconnect`. */
  constructor(element: Element, onChange: (manager?: LanguageManager) => void) {
    this.#element = element;
    this.#onChange = onChange;
  }

  connect(): void {
    orphans.add(this);
    this.request();
    if (!orphans.has(this)) return;
    document.addEventListener('context-provider', adoptOrphans, true);
    this.#onChange(LanguageManager.getInstance());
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
    this.#onChange(manager);
  };
}

/** The manager that serves a place in the page: the element's own if it is a provider. */
export function managerAt(element: Element): LanguageManager {
  let manager = LanguageManager.getInstance();
  // A provider ignores requests whose target it is, so this one names none of the page's elements.
  const nobody = document.createElement('span');
  element.dispatchEvent(new ContextEvent(languageContext, nobody, (value) => (manager = value)));
  return manager;
}
