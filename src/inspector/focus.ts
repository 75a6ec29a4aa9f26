/** The focused element inside `container`, looking through shadow roots. */
export function focusedWithin(container: Element): Element | undefined {
  let { activeElement } = container.getRootNode() as Partial<DocumentOrShadowRoot>;
  if (!activeElement || !container.contains(activeElement)) return undefined;
  while (activeElement.shadowRoot?.activeElement)
    activeElement = activeElement.shadowRoot.activeElement;
  return activeElement;
}

/** Notes the caret in one control, and returns what puts it into the control that replaces it. */
export function rememberCaret(control: Element): (successor: Element) => void {
  const { selectionStart, selectionEnd } = (focusedWithin(control) ?? {}) as HTMLInputElement;
  return (successor) => {
    const input = focusedWithin(successor) as HTMLInputElement | undefined;
    if (typeof selectionStart === 'number' && typeof input?.selectionStart === 'number')
      input.setSelectionRange(selectionStart, selectionEnd);
  };
}

/** Whether Up and Down have no meaning of their own in this element. */
function ignoresArrows(element: EventTarget | undefined): boolean {
  if (element instanceof HTMLButtonElement) return true;
  if (!(element instanceof HTMLInputElement) || element.list || element.role) return false;
  // The kit's date and time fields are text inputs that spin.
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (host?.matches('ml-date-field, ml-time-field')) return false;
  return /^(text|search|checkbox|color)$/.test(element.type);
}

/** By how many rows a key moves the focus: 1, -1 or 0. With Ctrl, the arrows leave any control. */
export function rowStepOf(event: KeyboardEvent): number {
  const { key, ctrlKey, altKey, shiftKey, metaKey, isComposing } = event;
  if (altKey || shiftKey || metaKey || isComposing) return 0;
  const [origin] = event.composedPath();
  const isOnRow = origin instanceof Element && origin.matches('.line');
  if (!ctrlKey && !isOnRow && !ignoresArrows(origin)) return 0;
  return Number(key === 'ArrowDown') - Number(key === 'ArrowUp');
}
