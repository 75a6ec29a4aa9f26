import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { InputAttributes } from './control.js';
import { FormControl } from './form-control.js';
import { Options, type Item, type Option } from './options.js';
import { fieldStyles } from './styles/field-styles.js';
import type { Problem } from './values/problem.js';
import { toText } from './values/typed-text.js';

const LIST_BOX_ROWS = 4;

/**
 * A choice among options, as a drop-down or a list box.
 *
 * @tagname ml-select
 * @slot - `<ml-option>` elements.
 */
export class MlSelect extends FormControl {
  /** @internal */
  static override styles: CSSResultGroup = [FormControl.styles, fieldStyles];

  /** Options as data: strings, or `{ value, label, labelId, disabled }`. */
  @property({ type: Array }) items?: readonly Item[] | null;
  /** Lets the user choose several options, in a list box. The value is then an array. */
  @property({ type: Boolean }) multiple = false;
  /** Shows a list box instead of a drop-down. */
  @property({ type: Boolean }) listbox = false;
  /** The height in rows. More than one implies `listbox`. */
  @property({ type: Number }) size?: number;
  /** The value at first and after a reset. With `multiple`, values with commas between them. */
  @property({ attribute: 'value' }) defaultValue?: string;
  /** What a drop-down shows while nothing is selected. */
  @property() placeholder?: string;
  /** The text id of the placeholder. */
  @property({ attribute: 'placeholder-id' }) placeholderId?: string;

  readonly #options = new Options(this, this.texts);
  /** Unset while the default holds. A value is kept while no option has it: one may yet come. */
  #chosen: string[] | undefined;
  /** Tells options with the same value apart. */
  #chosenIndex = -1;

  /** `select-one` or `select-multiple`. */
  get type(): string {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** The selected option's value, or an empty string. With `multiple`, an array of values. */
  @property({ attribute: false })
  get value(): string | string[] {
    const values = this.#selected.map(({ value }) => value);
    return this.multiple ? values : (values[0] ?? '');
  }

  set value(value: string | number | readonly (string | number)[] | null | undefined) {
    this.#chosen = [value ?? []].flat().map(toText);
    this.requestUpdate();
  }

  /** The position of the first selected option, or -1. */
  @property({ attribute: false })
  get selectedIndex(): number {
    return this.#options.all.indexOf(this.#selected[0]!);
  }

  set selectedIndex(index: number) {
    this.#chosenIndex = Number(index);
    // If the options have not come yet, the position waits for them.
    this.#chosen = undefined;
    const option = this.#options.all[index];
    if (option || index < 0) this.value = option?.value;
  }

  protected override get input(): HTMLSelectElement | null | undefined {
    return super.input as HTMLSelectElement | null | undefined;
  }

  protected get formValue(): FormData {
    const data = new FormData();
    if (this.name) for (const { value } of this.#selected) data.append(this.name, value);
    return data;
  }

  protected get formState(): string {
    return this.multiple ? JSON.stringify(this.value) : (this.value as string);
  }

  protected override get inputAttributes(): InputAttributes {
    const size = this.#isListBox && Math.max(this.size ?? LIST_BOX_ROWS, 2);
    return { ...super.inputAttributes, multiple: !!this.multiple && '', size };
  }

  protected restore(state: string | undefined): void {
    this.#chosenIndex = -1;
    if (state === undefined) this.#chosen = undefined;
    else
      this.#chosen = this.multiple && state[0] === '[' ? (JSON.parse(state) as string[]) : [state];
  }

  protected findProblem(): Problem | undefined {
    const isMissing = this.required && !this.value.length;
    return isMissing ? { flag: 'valueMissing', textId: 'ml.invalid.choose' } : undefined;
  }

  protected override readInput(event: Event): void {
    if (this.readonly) {
      event.stopImmediatePropagation();
      return this.requestUpdate();
    }
    const rows = this.#rows;
    this.#chosenIndex = rows.findIndex((row) => row.selected);
    this.value = rows.filter((row) => row.selected).map((row) => row.value);
  }

  protected override render(): TemplateResult {
    const options = this.#options;
    const selected = new Set(this.#selected);
    const placeholder = this.texts.textOr(this.placeholderId, this.placeholder);
    const showsPlaceholder = !selected.size && !this.#isListBox;
    const renderOption = (option: Option): TemplateResult =>
      html`<option
        value=${option.value}
        ?disabled=${option.disabled || (this.readonly && !selected.has(option))}
        .text=${options.labelOf(option)}
      ></option>`;
    return html`${this.renderLabel()}
      <div part="field" class="field">
        <select
          part="input"
          id="input"
          class=${showsPlaceholder ? 'empty' : ''}
          @change=${() => this.readonly || this.fire('change')}
        >
          ${showsPlaceholder ? html`<option hidden disabled value="" .text=${placeholder}></option>` : nothing}
          ${options.all.map(renderOption)}
        </select>
        <span class="chevron" ?hidden=${this.#isListBox}></span>
      </div>
      ${this.renderNotes()}`;
  }

  protected override updated(): void {
    super.updated();
    const select = this.input!;
    const { all } = this.#options;
    const selected = new Set(this.#selected);
    if (this.multiple) {
      for (const [index, row] of this.#rows.entries()) {
        if (row.selected !== selected.has(all[index]!)) row.selected = !row.selected;
      }
    } else {
      const index = selected.size || this.#isListBox ? this.selectedIndex : 0;
      if (select.selectedIndex !== index) select.selectedIndex = index;
    }
  }

  /** The native options, without the placeholder. */
  get #rows(): HTMLOptionElement[] {
    return [...this.input!.options].filter((row) => !row.hidden);
  }

  get #isListBox(): boolean {
    return this.listbox || this.multiple || (this.size ?? 1) > 1;
  }

  get #selected(): Option[] {
    const { all } = this.#options;
    const atIndex = all[this.#chosenIndex];
    const values = new Set(this.#chosen ?? (atIndex ? [atIndex.value] : this.#defaultValues));
    const matches = all.filter(({ value }) => values.has(value));
    if (this.multiple) return matches;
    return atIndex && values.has(atIndex.value) ? [atIndex] : matches.slice(0, 1);
  }

  get #defaultValues(): string[] {
    const { all } = this.#options;
    const given = this.defaultValue ?? undefined;
    if (given !== undefined)
      return this.multiple ? toText(given).split(/\s*,\s*/) : [toText(given)];
    const marked = all.filter(({ selected }) => selected).map(({ value }) => value);
    if (marked.length || this.#isListBox) return marked;
    // As in HTML, a drop-down starts on its first option. Not so one that asks for a choice.
    const asksForChoice = this.required || this.placeholder || this.placeholderId;
    return [asksForChoice ? '' : (all.find(({ disabled }) => !disabled)?.value ?? '')];
  }
}
