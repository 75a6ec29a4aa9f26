import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { InputAttributes } from './control.js';
import { FormControl } from './form-control.js';
import { fieldStyles } from './styles/field-styles.js';
import type { Problem } from './values/problem.js';

/** How a kind of value is written, in one locale. */
export interface Notation<Value> {
  /** Takes whatever code or an attribute gives. What is no such value becomes the empty one. */
  coerce(given: unknown): Value;
  format(value: Value): string;
  /** Gives `undefined` for text that is no such value. */
  parse(text: string): Value | undefined;
}

/** A field that is typed into. Its text and its value are two things, and a notation links them. */
export abstract class TypedField<Value extends string | number | null> extends FormControl {
  /** @internal */
  static override styles: CSSResultGroup = [FormControl.styles, fieldStyles];

  /** The value at first and after a reset. */
  @property({ attribute: 'value' }) defaultValue?: string;
  /** What shows while the field is empty. */
  @property() placeholder?: string;
  /** The text id of the placeholder. */
  @property({ attribute: 'placeholder-id' }) placeholderId?: string;
  /** What the browser may fill in, as for a native input. */
  @property() autocomplete?: string;

  /** Unset while the default value holds. */
  #value: Value | undefined;
  /** The user's own spelling, until it is committed, or for as long as it does not parse. */
  #draft: { text: string; locale: string; isBad: boolean } | undefined;
  /** Set from the first edit until `change` is due. */
  #valueBeforeEdit: Value | undefined;
  #hasJustBeenEdited = false;

  /** The value. Setting it fires no event. */
  @property({ attribute: false })
  get value(): Value {
    return this.#value === undefined ? this.notation.coerce(this.defaultValue) : this.#value;
  }

  set value(given: Value | string | null | undefined) {
    const value = this.notation.coerce(given);
    if (value !== this.value || !this.#isEcho(given)) this.#draft = undefined;
    this.#value = value;
    this.requestUpdate();
  }

  /** Selects the text. */
  select(): void {
    this.performUpdateIfShown();
    this.input?.select();
  }

  protected abstract get notation(): Notation<Value>;
  /** What is wrong with a value that is not empty. */
  protected checkValue?(value: NonNullable<Value>): Problem | undefined;
  /** What to say of text that does not parse. */
  protected get badInput(): Omit<Problem, 'flag'> {
    return { textId: 'ml.invalid' };
  }

  protected override get input(): HTMLInputElement | null | undefined {
    return super.input as HTMLInputElement | null | undefined;
  }

  protected get hasBadInput(): boolean {
    return !!this.#draft?.isBad;
  }

  protected get isEditable(): boolean {
    return !this.readonly && !this.isDisabled;
  }

  protected get formValue(): string {
    return String(this.value ?? '');
  }

  protected get formState(): string | null {
    return this.formValue;
  }

  protected override get inputAttributes(): InputAttributes {
    return {
      ...super.inputAttributes,
      name: this.name || null,
      readonly: this.readonly && '',
      autocomplete: this.autocomplete ?? 'off',
      inputmode: this.inputMode || null,
      placeholder: this.texts.textOr(this.placeholderId, this.placeholder) || null,
    };
  }

  protected restore(state: string | undefined): void {
    this.#value = state === undefined ? state : this.notation.coerce(state);
    this.#draft = this.#valueBeforeEdit = undefined;
  }

  protected findProblem(): Problem | undefined {
    if (this.hasBadInput) return { flag: 'badInput', ...this.badInput };
    const { value } = this;
    if (value !== null && value !== '') return this.checkValue?.(value);
    return this.required ? { flag: 'valueMissing', textId: 'ml.invalid.required' } : undefined;
  }

  protected override readInput(): void {
    const text = this.input!.value;
    const value = this.notation.parse(text);
    if (this.#valueBeforeEdit === undefined) this.#valueBeforeEdit = this.value;
    this.#draft = { text, locale: this.texts.locale, isBad: value === undefined };
    this.#value = value ?? this.notation.coerce(null);
    this.#hasJustBeenEdited = true;
    setTimeout(() => (this.#hasJustBeenEdited = false));
    this.requestUpdate();
  }

  /** Takes a value that the user chose by other means than typing. */
  protected choose(value: Value): void {
    const isNew = value !== this.value;
    if (this.#valueBeforeEdit === undefined) this.#valueBeforeEdit = this.value;
    this.#draft = undefined;
    this.value = value;
    this.performUpdate();
    if (isNew) this.fire('input');
    this.commit();
  }

  /** Ends an edit. The browser's own `change` will not do: it forgets an edit when a swap rewrites the text. */
  protected commit(): void {
    const before = this.#valueBeforeEdit;
    this.#valueBeforeEdit = undefined;
    if (!this.hasBadInput) this.#draft = undefined;
    this.requestUpdate();
    if (before !== undefined && before !== this.value) this.fire('change');
  }

  protected onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && this.input instanceof HTMLInputElement) this.commit();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    for (const type of ['change', 'blur']) root.addEventListener(type, () => this.commit(), true);
    root.addEventListener('keydown', (event) => {
      const isForInput = event.target === this.input && !(event as KeyboardEvent).isComposing;
      if (isForInput) this.onKeyDown(event as KeyboardEvent);
    });
    return root;
  }

  protected override render(): TemplateResult {
    return html`${this.renderLabel()}
      <div part="field" class="field">${this.renderInput()}</div>
      ${this.renderNotes()}`;
  }

  protected renderInput(): TemplateResult {
    return html`<input part="input" id="input" />`;
  }

  protected override updated(): void {
    super.updated();
    const input = this.input!;
    const draft = this.#draft;
    const keepsDraft = draft && (draft.isBad || draft.locale === this.texts.locale);
    const text = keepsDraft ? draft.text : this.notation.format(this.value);
    if (input.value === text) return;

    const { selectionStart: start, selectionEnd: end, value: before } = input;
    input.value = text;
    if (start === null || end === null || !this.shadowRoot!.activeElement) return;
    const follow = (caret: number): number => (caret === before.length ? text.length : caret);
    input.setSelectionRange(follow(start), follow(end));
  }

  /**
   * Frameworks hand the value back after each keystroke, and Vue hands `''` for `null` on every
   * render. Neither is a wish to clear text that does not parse.
   */
  #isEcho(given: unknown): boolean {
    return !this.hasBadInput || this.#hasJustBeenEdited || (given === '' && this.value === null);
  }
}
