/** The focused element, inside shadow roots too. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** Focuses the first candidate that takes it. Only trying tells that of a custom element. */
export function focusFirst(candidates: (HTMLElement | null | undefined)[]): void {
  candidates.some((candidate) => {
    candidate?.focus();
    const root = candidate?.getRootNode() as Document | ShadowRoot | undefined;
    return candidate?.contains(root?.activeElement ?? null) && candidate.checkVisibility();
  });
}
