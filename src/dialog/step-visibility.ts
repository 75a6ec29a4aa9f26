/** Marks what belongs to another step. The page's own `hidden` is left to the page. */
const AWAY = 'data-ml-away';
export const AWAY_SELECTOR = `[${AWAY}]`;

let sheet: CSSStyleSheet | undefined;
const deadEnds = new WeakSet<Element>();

/** The steps that `data-step` names. With none, the element shows on every step. */
export function stepsOf(element: HTMLElement): number[] {
  return (element.dataset.step?.match(/\d+/g) ?? []).map(Number).filter(Boolean);
}

export function setAway(element: Element, isAway: boolean): void {
  element.toggleAttribute(AWAY, isAway);
  if (!isAway || !element.isConnected) return;
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(`[${AWAY}]{display:none!important}`);
  }
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** Disables a button that has no step to go to. One that the page has disabled is not enabled. */
export function setDeadEnd(button: Element, isDeadEnd: boolean): void {
  if (isDeadEnd) deadEnds.add(button);
  if (isDeadEnd || deadEnds.delete(button)) button.toggleAttribute('disabled', isDeadEnd);
}
