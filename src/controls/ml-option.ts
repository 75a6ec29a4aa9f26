import { BaseElement, upgradeProperties } from '../text/define.js';
import { optionOfElement } from './options.js';

/**
 * One option of an `<ml-select>` or an `<ml-combobox>`. It only holds data: its control draws it.
 *
 * @tagname ml-option
 * @attr {string} value - The value. By default the id of the label's text, else the label.
 * @attr {string} label - The label. By default the element's text, which may be an `<ml-text>`.
 * @attr {string} label-id - The text id of the label.
 * @attr {boolean} disabled - The user cannot choose the option.
 * @attr {boolean} selected - An `<ml-select>` has the option selected at first and after a reset.
 */
export class MlOption extends BaseElement {
  /** The value. */
  get value(): string {
    return optionOfElement(this).value;
  }

  set value(value: string) {
    this.#write('value', value);
  }

  /** The label, unless `labelId` names one. */
  get label(): string {
    return optionOfElement(this).label;
  }

  set label(label: string) {
    this.#write('label', label);
  }

  /** The text id of the label. */
  get labelId(): string | null {
    return this.getAttribute('label-id');
  }

  set labelId(id: string | null) {
    this.#write('label-id', id);
  }

  /** Whether the user cannot choose the option. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  /** Whether the option is selected at first and after a reset. */
  get selected(): boolean {
    return this.hasAttribute('selected');
  }

  set selected(selected: boolean) {
    this.toggleAttribute('selected', !!selected);
  }

  /** @internal */
  connectedCallback(): void {
    upgradeProperties(this, ['value', 'label', 'labelId', 'disabled', 'selected']);
  }

  #write(name: string, value: string | null | undefined): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, value);
  }
}
