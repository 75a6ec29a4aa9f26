// Dialogs can nest. Each one looks only at what lies in no dialog further in.

export function ownElements(dialog: Element, selector = '*'): HTMLElement[] {
  const matches = [...dialog.querySelectorAll<HTMLElement>(selector)];
  return matches.filter(
    (element) =>
      element.parentElement?.closest('ml-dialog') === dialog && element.localName !== 'ml-dialog',
  );
}

export function isOwnEvent(dialog: Element, event: Event): boolean {
  return (
    event.composedPath().find((node) => (node as Element).localName === 'ml-dialog') === dialog
  );
}
