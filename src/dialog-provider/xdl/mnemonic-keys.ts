import { isOwnEvent } from '../../dialog/ownership.js';
import type { ControlCaption } from './control-caption.js';

const CLICKABLE = 'ml-button, ml-checkbox, ml-radio, ml-xdl-link';

const isUsable = (element: HTMLElement): boolean =>
  !element.closest('[disabled]') && element.checkVisibility();

const follows = (element: Node, other: Node): boolean =>
  !!(other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING);

/**
 * Makes Alt with a mnemonic press its button, or focus what comes after its label.
 * Where several controls share the key, it only moves the focus from one to the next.
 */
export function listenForMnemonics(
  dialog: HTMLElement,
  captions: ReadonlyMap<HTMLElement, ControlCaption>,
): void {
  dialog.addEventListener('keydown', (event) => {
    const isChord = event.altKey && !event.ctrlKey && !event.metaKey;
    if (!isChord || event.defaultPrevented || !isOwnEvent(dialog, event)) return;
    const key = event.key.toLowerCase();
    const marked = [...captions]
      .filter(([element, { mnemonic }]) => mnemonic === key && isUsable(element))
      .map(([element]) => element);
    const next = marked.find((element) => follows(element, event.target as Node)) ?? marked[0];
    if (!next) return;

    event.preventDefault();
    const controls = [...dialog.querySelectorAll<HTMLElement>('[data-kind]')];
    for (const control of controls.slice(controls.indexOf(next)).filter(isUsable)) {
      control.focus();
      if (control.contains((control.getRootNode() as Document).activeElement)) break;
    }
    if (marked.length === 1 && next.matches(CLICKABLE) && !event.repeat) next.click();
  });
}
