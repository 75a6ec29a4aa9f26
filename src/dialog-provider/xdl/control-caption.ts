import type { ReactiveController } from 'lit';
import type { ControlElement } from './create-control.js';
import type { Control } from './description.js';
import type { DialogStrings } from './dialog-strings.js';
import { parseCaption, splitCaption, type Caption } from './mnemonic.js';

/**
 * Keeps a control's `label` at the file's text, and draws it with the mnemonic underlined.
 * Once code has assigned another label, that one is shown and stays.
 */
export class ControlCaption implements ReactiveController {
  /** The key that reaches the control together with Alt, in lower case, or `''`. */
  mnemonic = '';

  readonly #host: ControlElement;
  // A text that has no translation may run against the direction of the dialog.
  readonly #content = Object.assign(document.createElement('bdi'), { slot: 'label' });
  readonly #listeners: (() => void)[] = [];
  #fromFile: Caption | undefined;
  #language: string | undefined;

  constructor(host: ControlElement, control: Control, strings: DialogStrings) {
    this.#host = host;
    const { label = '', buttonType = 'standard', isLabelPlain } = control;
    const stock = buttonType === 'standard' ? '' : `&ml.${buttonType}`;
    strings.watch(() => {
      if (this.#fromFile && host.label !== this.#fromFile.text) return;
      const source = strings.resolve(label) ? label : stock;
      const text = strings.resolve(source);
      this.#fromFile = isLabelPlain ? { text, mnemonicAt: -1 } : parseCaption(text);
      this.#language = strings.languageOf(source);
      host.label = this.#fromFile.text;
      this.#draw();
    });
    host.addController(this);
  }

  get text(): string {
    return this.#host.label ?? '';
  }

  /** Calls back whenever the text may have changed. */
  watch(listener: () => void): void {
    this.#listeners.push(listener);
  }

  hostUpdate(): void {
    if (this.#content.textContent !== this.text || this.#host.labelId) this.#draw();
  }

  #draw(): void {
    const { text } = this;
    const content = this.#content;
    const isFromFile = text === this.#fromFile?.text;
    const [before, key, after] = isFromFile ? splitCaption(this.#fromFile!) : [text, '', ''];
    const underlined = Object.assign(document.createElement('u'), { textContent: key });
    content.replaceChildren(...(key ? [before, underlined, after] : [before]));
    if (isFromFile && this.#language) content.lang = this.#language;
    else content.removeAttribute('lang');
    this.mnemonic = key.toLowerCase();

    if (!text || this.#host.labelId) content.remove();
    else if (!content.parentNode) this.#host.prepend(content);
    for (const listener of this.#listeners) listener();
  }
}
