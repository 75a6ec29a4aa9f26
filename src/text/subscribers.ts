import { ContextEvent, type ContextCallback } from '@lit/context';
import { languageContext } from './context.js';
import type { LanguageManager } from './language-manager.js';

type Callback = ContextCallback<LanguageManager>;
type ProtocolEvent = ContextEvent<typeof languageContext>;

/** Most texts do not subscribe. Those that are not upgraded yet will ask by themselves. */
function renewTexts(root: Element): void {
  for (const text of root.querySelectorAll('ml-text')) text.findManager?.();
}

/**
 * The providing side of the context protocol, as `@lit/context` consumers and providers speak it.
 * That library's own provider is three times the size, which `ml-elements/text` cannot spare.
 */
export class Subscribers {
  readonly #host: Element & { readonly manager: LanguageManager };
  readonly #all = new Map<Callback, [consumer: Element, unsubscribe: () => void]>();

  constructor(host: Element & { readonly manager: LanguageManager }) {
    this.#host = host;
    const on = (type: string, listener: (event: ProtocolEvent, source: Element) => void): void =>
      host.addEventListener(type, (plainEvent) => {
        const event = plainEvent as ProtocolEvent;
        const source = event.contextTarget ?? event.composedPath()[0];
        if (event.context !== languageContext || source === host) return;
        event.stopPropagation();
        listener(event, source);
      });

    on('context-request', (event, consumer) => {
      if (event.subscribe) this.#add(event.callback, consumer);
      else event.callback(host.manager);
    });
    // A provider has appeared further in, and may be closer to some of the consumers.
    on('context-provider', (event) => {
      renewTexts(event.target as Element);
      for (const [callback, [consumer]] of [...this.#all]) {
        consumer.dispatchEvent(new ContextEvent(languageContext, consumer, callback, true));
      }
    });
  }

  /** Hands the host's manager to each subscriber and text. */
  update(): void {
    renewTexts(this.#host);
    for (const [callback, [consumer]] of this.#all) this.#add(callback, consumer);
  }

  /** Tells the providers above, and consumers that have none, that this one is there. */
  announce(): void {
    const event = new Event('context-provider', { bubbles: true, composed: true });
    const details = { context: languageContext, contextTarget: this.#host };
    this.#host.dispatchEvent(Object.assign(event, details));
  }

  #add(callback: Callback, consumer: Element): void {
    const all = this.#all;
    if (!all.has(callback)) all.set(callback, [consumer, () => all.delete(callback)]);
    callback(this.#host.manager, all.get(callback)![1]);
  }
}
