import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { InputAttributes } from './control.js';
import { keepFocus } from './mouse-press.js';
import { Options, type Item, type Option } from './options.js';
import { Popup } from './popup.js';
import { chevronButtonStyles } from './styles/chevron-button-styles.js';
import { listStyles } from './styles/list-styles.js';
import { TypedField, type Notation } from './typed-field.js';
import { foldForSearch, toText } from './values/typed-text.js';

/**
 * A text field that suggests options. Its value is the chosen option's, else the text as typed.
 *
 * @tagname ml-combobox
 * @slot - `<ml-option>` elements.
 * @csspart toggle - The button that shows the list.
 * @csspart listbox - The list of suggestions.
 * @csspart option - A suggestion.
 */
export class MlCombobox extends TypedField<string> {
  /** @internal */
  static override styles: CSSResultGroup = [TypedField.styles, chevronButtonStyles, listStyles];

  /** Always `text`. */
  type = 'text';
  /** Options as data: strings, or `{ value, label, labelId, disabled }`. */
  @property({ type: Array }) items?: readonly Item[] | null;

  readonly #options = new Options(this, this.texts);
  /** What the suggestions must contain. Unset while the list is closed. */
  #filter: string | undefined;
  #suggestions: Option[] = [];
  /** The value of the suggestion that the arrow keys are on. */
  #activeValue: string | undefined;

  constructor() {
    super();
    new Popup(this, () => this.#isOpen);
    this.addEventListener('focusout', () => this.#suggest(undefined));
  }

  protected get notation(): Notation<string> {
    const options = this.#options;
    return {
      coerce: toText,
      format: (value) => {
        const option = options.all.find((each) => each.value === value);
        return option && value ? options.labelOf(option) : value;
      },
      parse: (text) =>
        options.all.find((each) => !each.disabled && options.labelOf(each) === text)?.value ?? text,
    };
  }

  protected override get inputAttributes(): InputAttributes {
    return {
      ...super.inputAttributes,
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-controls': 'listbox',
      'aria-expanded': String(this.#isOpen),
      'aria-activedescendant': this.#active && `option-${this.#suggestions.indexOf(this.#active)}`,
    };
  }

  protected override readInput(): void {
    super.readInput();
    this.#suggest(this.input!.value);
  }

  protected override onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const active = this.#active;
    if (this.isEditable && (key === 'ArrowDown' || key === 'ArrowUp')) {
      if (altKey) this.#suggest(key === 'ArrowDown' ? '' : undefined);
      else this.#move(key === 'ArrowDown' ? 1 : -1);
    } else if (key === 'Enter' && active) this.#pick(active);
    else if (key === 'Escape' && this.#isOpen) this.#suggest(undefined);
    else {
      if (key === 'Enter') this.#suggest(undefined);
      if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) this.#suggest(this.#filter);
      return super.onKeyDown(event);
    }
    // The key is used up, so a dialog neither goes on nor closes.
    event.preventDefault();
  }

  protected override willUpdate(): void {
    super.willUpdate();
    const options = this.#options;
    const isListed = this.#filter !== undefined && this.isEditable;
    const wanted = foldForSearch(this.#filter ?? '');
    this.#suggestions = isListed
      ? options.all.filter((option) => foldForSearch(options.labelOf(option)).includes(wanted))
      : [];
  }

  protected override renderInput(): TemplateResult {
    const name = this.texts.text('ml.suggestions');
    const active = this.#active;
    const renderOption = (option: Option, index: number): TemplateResult =>
      html`<div
        part="option"
        role="option"
        id="option-${index}"
        aria-selected=${option === active}
        aria-disabled=${!!option.disabled}
        @click=${() => option.disabled || this.#pick(option)}
      >
        ${this.#options.labelOf(option)}
      </div>`;
    return html`${super.renderInput()}
      <button
        part="toggle"
        class="chevron"
        tabindex="-1"
        aria-label=${name}
        aria-expanded=${this.#isOpen}
        ?disabled=${!this.isEditable}
        @mousedown=${keepFocus}
        @click=${this.#toggle}
      ></button>
      <div
        part="listbox"
        id="listbox"
        role="listbox"
        popover="manual"
        tabindex="-1"
        aria-label=${name}
        @mousedown=${keepFocus}
      >
        ${this.#suggestions.map(renderOption)}
      </div>`;
  }

  get #isOpen(): boolean {
    return this.#suggestions.length > 0;
  }

  get #active(): Option | undefined {
    return this.#suggestions.find(({ value }) => value === this.#activeValue);
  }

  #suggest(filter: string | undefined): void {
    this.#filter = filter;
    this.#activeValue = undefined;
    this.requestUpdate();
  }

  #toggle(): void {
    this.focus();
    this.#suggest(this.#isOpen ? undefined : '');
  }

  #move(direction: 1 | -1): void {
    if (!this.#isOpen) this.#suggest('');
    this.performUpdate();
    const usable = this.#suggestions.filter(({ disabled }) => !disabled);
    const index = usable.indexOf(this.#active!);
    const next = index < 0 ? Math.min(direction, 0) : (index + direction) % usable.length;
    this.#activeValue = usable.at(next)?.value;
    this.requestUpdate();
    this.performUpdate();
    this.renderRoot.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  #pick({ value }: Option): void {
    this.#suggest(undefined);
    this.choose(value);
  }
}
