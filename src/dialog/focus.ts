import { isField } from './fields.js';
import { ownElements } from './ownership.js';

/** The focused element, inside shadow roots too. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** Focuses the first candidate that takes it. Only trying tells that of a custom element. */
function focusFirst(candidates: (HTMLElement | null | undefined)[]): void {
  candidates.some((candidate) => {
    candidate?.focus();
    const root = candidate?.getRootNode() as Document | ShadowRoot | undefined;
    return candidate?.contains(root?.activeElement ?? null) && candidate.checkVisibility();
  });
}

/** Puts the focus where the user goes on: a new step's heading, else the first field or button. */
export function focusContent(dialog: HTMLElement, isStepChange: boolean, step?: HTMLElement): void {
  const elements = ownElements(dialog).filter((element) => !element.closest('[slot]'));
  focusFirst([
    ...ownElements(dialog, '[autofocus]').filter(
      (element) => !isStepChange || element.closest('ml-step, [data-step]'),
    ),
    isStepChange ? step : undefined,
    ...elements.filter(isField),
    ...elements.filter((element) => element.localName !== 'ml-step'),
    dialog.shadowRoot?.querySelector('.primary'),
    ...ownElements(dialog, '[slot=footer]'),
    dialog.shadowRoot?.querySelector('dialog'),
  ]);
}

/** Takes the focus out of a dialog that has just closed, and back to where it came from. */
export function returnFocus(dialog: HTMLElement, opener: HTMLElement | null | undefined): void {
  // Firefox leaves it in the hidden dialog for a while. Chromium has given a field its focus back
  // by now, but not its caret.
  if (dialog.matches(':focus-within') || opener?.matches(':read-write')) focusedElement()?.blur();
  opener?.focus();
}
