/** Marks what belongs to another step. The page's own `hidden` is left to the page. */
const AWAY = 'data-ml-away';

let sheet: CSSStyleSheet | undefined;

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

export const AWAY_SELECTOR = `[${AWAY}]`;
