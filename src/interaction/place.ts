import { IllegalArgumentError } from '../errors.js';
import { managerAt } from '../text/context.js';
import type { LanguageManager } from '../text/language-manager.js';

/** Inside these, a dialog would vanish when they close, or its clicks and fields would be theirs. */
const UNFIT_HOSTS = `ml-dialog, dialog, [popover], details, form, fieldset, label, a, button,
  ml-button, ml-text, [contenteditable], [inert], [aria-hidden=true]`;
/** Each open question has a provider of its own, which says nothing about the page. */
const PAGE_PROVIDER = 'ml-provider:not(:has(> .ml-interaction))';

/** Where a request comes from, and the texts that are in force there. */
export interface Place {
  element: Element;
  manager: LanguageManager;
}

/** Without a parent, a page's first provider stands for the page. */
export function placeOf(parent: Element | null | undefined): Place {
  const element = parent ?? document.querySelector(PAGE_PROVIDER) ?? document.documentElement;
  if (element.nodeType !== Node.ELEMENT_NODE) {
    throw new IllegalArgumentError('The parent of a dialog must be an element');
  }
  return { element, manager: managerAt(element) };
}

function selfAndAncestors(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...selfAndAncestors(parent)];
}

/** A modal dialog that is not rendered would block the page unseen. */
export function rendersChildren(element: Element): boolean {
  const probe = element.appendChild(document.createElement('span'));
  const isRendered = probe.checkVisibility({ visibilityProperty: true });
  probe.remove();
  return isRendered;
}

/** The nearest element that can hold a dialog. Password managers miss what is in a shadow root. */
export function hostFor({ element }: Place): Element {
  const path = selfAndAncestors(element);
  const candidates = path.slice(path.findLastIndex((node) => node.matches(UNFIT_HOSTS)) + 1);
  const host = candidates.find((node) => document.body.contains(node) && rendersChildren(node));
  return host ?? document.body;
}
