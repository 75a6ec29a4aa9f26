import { isField } from '../dialog/fields.js';
import { IllegalArgumentError } from '../errors.js';

export type DialogParent = Element | ShadowRoot;

export function requireParent(parent: unknown): DialogParent {
  if (!parent) throw new IllegalArgumentError('The parent is missing');
  if (!(parent instanceof Element || parent instanceof ShadowRoot)) {
    throw new IllegalArgumentError('The parent is not an element');
  }
  if (!parent.isConnected) throw new IllegalArgumentError('The parent is not in the page');
  return parent;
}

/** Where a modal dialog goes: beside a control, and inside any other parent. */
export function placeOfModal(parent: DialogParent | undefined): DialogParent {
  if (!parent) return pageProvider() ?? document.body;
  if (!(parent instanceof HTMLElement)) return parent;
  const isControl =
    isField(parent) || parent.matches('a, button, input, ml-button, ml-xdl-board *');
  if (isControl) return parent.closest('ml-dialog') ?? (parent.parentNode as DialogParent);
  // A component without a slot would not show its children.
  const { shadowRoot, localName } = parent;
  const hidesChildren = localName !== 'ml-dialog' && !shadowRoot?.querySelector('slot:not([name])');
  return shadowRoot && hidesChildren ? shadowRoot : parent;
}

/** A page with one outermost provider means its locale for everything. */
function pageProvider(): Element | undefined {
  const providers = document.querySelectorAll('ml-provider:not(ml-provider *, ml-dialog *)');
  return providers.length === 1 && providers[0]!.checkVisibility() ? providers[0] : undefined;
}
