import { parseBindings } from './dispatch.js';
import { isField, type Field } from './fields.js';
import { isOwnEvent, ownElements } from './ownership.js';

function usualEvent(element: Field): string {
  if (element.localName === 'form') return 'submit';
  return element.defaultHandlerEvent ?? (isField(element) ? 'change' : 'click');
}

/** Listens on each `data-handler` element itself, which also catches events that do not bubble. */
export class EventBindings {
  readonly #dialog: HTMLElement;
  readonly #call: (name: string, event: Event, element: Element) => void;

  constructor(dialog: HTMLElement, call: (name: string, event: Event, element: Element) => void) {
    this.#dialog = dialog;
    this.#call = call;
  }

  /** Binds what is new. A listener whose binding is gone finds nothing to call. */
  update(): void {
    for (const element of [this.#dialog, ...ownElements(this.#dialog, '[data-handler]')]) {
      for (const { type } of parseBindings(element.dataset.handler ?? '')) {
        // An element that is not upgraded yet cannot say which event is its usual one.
        const types = type ? [type] : [usualEvent(element), 'change'];
        for (const each of types) element.addEventListener(each, this);
      }
    }
  }

  handleEvent(event: Event): void {
    if (!isOwnEvent(this.#dialog, event)) return;
    const element = event.currentTarget as HTMLElement;
    for (const { type = usualEvent(element), name } of parseBindings(
      element.dataset.handler ?? '',
    )) {
      if (type === event.type) this.#call(name, event, element);
    }
  }
}
