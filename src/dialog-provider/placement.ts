import { isField } from '../dialog/fields.js';
import { IllegalArgumentError } from '../errors.js';

export type DialogParent = Element | ShadowRoot;

/** These show no children, or would take the dialog's clicks for their own. */
const UNFIT = `a, button, input, label, summary, ml-button, ml-text, ml-xdl-board,
  canvas, iframe, img, svg, video`;
/** The provider of an open request is gone with its answer. */
const OUTERMOST_PROVIDERS =
  'ml-provider:not(ml-provider *, ml-dialog *, :has(> ml-dialog.ml-interaction))';

export function requireParent(parent: unknown): DialogParent {
  if (!parent) throw new IllegalArgumentError('The parent is missing');
  if (!(parent instanceof Element || parent instanceof ShadowRoot)) {
    throw new IllegalArgumentError('The parent is not an element');
  }
  if (!parent.isConnected) throw new IllegalArgumentError('The parent is not in the page');
  return parent;
}

/** Where a modal dialog goes: beside a control or a picture, and inside any other parent. */
export function placeOfModal(parent: DialogParent | undefined): DialogParent {
  if (!parent) return pageProvider() ?? document.body;
  if (parent instanceof ShadowRoot) return parent;
  const control = parent instanceof HTMLElement && isField(parent) ? parent : parent.closest(UNFIT);
  if (control) {
    return control.closest('ml-dialog') ?? placeOfModal(control.parentNode as DialogParent);
  }
  // A component without a slot would not show its children.
  const { shadowRoot, localName } = parent;
  const hidesChildren = localName !== 'ml-dialog' && !shadowRoot?.querySelector('slot:not([name])');
  return shadowRoot && hidesChildren ? shadowRoot : parent;
}

/** A page with one outermost provider means its locale for everything. */
function pageProvider(): Element | undefined {
  const [provider, another] = document.querySelectorAll(OUTERMOST_PROVIDERS);
  return provider && !another && isRendered(provider) ? provider : undefined;
}

/** `checkVisibility()` says no for `display: contents`, although the children show. */
function isRendered(element: Element): boolean {
  const { parentElement } = element;
  const hasNoBox = getComputedStyle(element).display === 'contents';
  return hasNoBox && parentElement ? isRendered(parentElement) : element.checkVisibility();
}
