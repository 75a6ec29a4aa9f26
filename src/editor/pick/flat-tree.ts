// The page as it is drawn: through open shadow roots and slots.
import { focusedElement } from '../../dialog/focus.js';

function hostOf(element: Element): Element | undefined {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? root.host : undefined;
}

/** An element, then what it is drawn in. */
export function* ancestry(element: Element | null | undefined): Generator<Element> {
  while (element) {
    yield element;
    element = element.assignedSlot ?? element.parentElement ?? hostOf(element);
  }
}

/** An element, then the custom elements that it is an inner part of. */
export function* owners(element: Element | undefined): Generator<Element> {
  for (; element; element = hostOf(element)) yield element;
}

export function drawnChildren(element: Element): Element[] {
  const isFilledSlot = element instanceof HTMLSlotElement && element.assignedNodes().length > 0;
  return isFilledSlot ? element.assignedElements() : [...(element.shadowRoot ?? element).children];
}

function elementAt(x: number, y: number): Element | null {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) {
    element = inner;
  }
  return element;
}

/** The modal dialog that makes the rest of the page inert: it has the focus, or covers the corner. */
export function topModal(): Element | undefined {
  const candidates = [...ancestry(focusedElement()), ...ancestry(elementAt(0, 0))];
  return candidates.find((element) => element.matches('dialog:modal'));
}

export function isBehindModal(element: Element): boolean {
  const modal = topModal();
  return !!modal && ![...ancestry(element)].includes(modal);
}
