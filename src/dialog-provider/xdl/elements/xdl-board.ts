import { BaseElement } from '../../../text/define.js';
import { boardStyles } from './board-styles.js';

/**
 * The area on which a dialog's controls are placed. Only a sheet of the tree that they are in can
 * reach their parts, so it lends that tree its own for as long as it is there.
 * @internal
 */
export class XdlBoard extends BaseElement {
  #root: Document | ShadowRoot | undefined;

  connectedCallback(): void {
    const root = (this.#root = this.getRootNode() as Document | ShadowRoot);
    const sheet = boardStyles.styleSheet!;
    if (!root.adoptedStyleSheets.includes(sheet)) {
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    }
  }

  disconnectedCallback(): void {
    const root = this.#root;
    if (!root || root.querySelector(this.localName)) return;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter(
      (sheet) => sheet !== boardStyles.styleSheet,
    );
  }
}
