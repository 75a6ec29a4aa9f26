import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { InputAttributes } from './control.js';
import { FormControl } from './form-control.js';
import { MlRadio } from './ml-radio.js';
import { optionOfItem, type Item, type Option } from './options.js';
import { radioGroupStyles } from './styles/checkable-styles.js';
import type { Problem } from './values/problem.js';
import { toText } from './values/typed-text.js';

/**
 * One choice among radio buttons. The group is one tab stop, and the arrow keys move the choice.
 *
 * @tagname ml-radio-group
 * @slot - `<ml-radio>` elements.
 */
export class MlRadioGroup extends FormControl {
  /** @internal */
  static override styles: CSSResultGroup = [FormControl.styles, radioGroupStyles];
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };

  /** Always `radio-group`. */
  type = 'radio-group';
  /** Buttons as data: strings, or `{ value, label, labelId, disabled }`. */
  @property({ type: Array }) items?: readonly Item[] | null;
  /** The value at first and after a reset. */
  @property({ attribute: 'value' }) defaultValue?: string;
  /** Whether the buttons stand in a column or in a row. */
  @property({ reflect: true }) orientation?: 'vertical' | 'horizontal';

  /** Unset while the default holds. A value is kept while no button has it: one may yet come. */
  #chosen: string | null | undefined;
  /** Tells buttons with the same value apart. */
  #chosenRadio: MlRadio | undefined;
  #radios: MlRadio[] | undefined;
  /** Every button asks for this when the group has updated, so it is looked up once. */
  #lookedUp: { checkedRadio: MlRadio | undefined } | undefined;

  #isDrawing = false;

  constructor() {
    super();
    // A `<label for>` clicks the host.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  /** The checked button's value, or an empty string. Setting it fires no event. */
  @property({ attribute: false })
  get value(): string {
    return this.formValue ?? '';
  }

  set value(value: string | number | null | undefined) {
    this.#chosen = value === null || value === undefined ? null : toText(value);
    this.requestUpdate();
  }

  /** @internal */
  get radios(): MlRadio[] {
    // Outside the page, buttons come and go without a word.
    if (this.#radios && this.isConnected) return this.#radios;
    const all = [this, this.shadowRoot].flatMap((root) => [
      ...(root?.querySelectorAll('ml-radio') ?? []),
    ]);
    return (this.#radios = all.filter((radio) => radio instanceof MlRadio));
  }

  /** @internal */
  get checkedRadio(): MlRadio | undefined {
    if (this.#lookedUp) return this.#lookedUp.checkedRadio;
    const wanted = this.#wanted;
    const matches = this.radios.filter(({ value }) => toText(value) === wanted);
    return (
      matches.find((radio) =>
        this.#chosenRadio ? radio === this.#chosenRadio : radio.wantsCheck,
      ) ?? matches[0]
    );
  }

  /** Focuses the checked button, else the first. */
  override focus(options?: FocusOptions): void {
    this.performUpdateIfShown();
    this.validationAnchor?.focus(options);
  }

  /** @internal */
  check(radio: MlRadio | undefined): void {
    this.#chosenRadio = radio;
    this.value = radio?.value;
  }

  /** @internal */
  forgetRadios(): void {
    this.#radios = undefined;
    // A button that comes or goes while the group is drawn is one of its items.
    if (!this.#isDrawing) this.requestLazyUpdate();
  }

  /** @internal */
  announce(): void {
    this.fire('input', 'change');
  }

  protected get formValue(): string | null {
    const wanted = this.#wanted;
    const offered = [...this.radios.filter((radio) => this.contains(radio)), ...this.#options];
    return offered.some(({ value }) => toText(value) === wanted) ? wanted : null;
  }

  protected get formState(): string {
    return this.value;
  }

  protected override get validationAnchor(): HTMLElement | undefined {
    return [this.checkedRadio, ...this.radios].find((radio) => radio?.isUsable)?.focusTarget;
  }

  protected override get inputAttributes(): InputAttributes {
    const attributes = super.inputAttributes;
    return {
      ...attributes,
      disabled: null,
      'aria-disabled': this.isDisabled,
      'aria-labelledby': this.hasLabel && !attributes['aria-label'] && 'label',
    };
  }

  protected restore(state: string | undefined): void {
    this.#chosen = state;
    this.#chosenRadio = undefined;
  }

  protected findProblem(): Problem | undefined {
    const isMissing = this.required && this.formValue === null;
    return isMissing ? { flag: 'valueMissing', textId: 'ml.invalid.choose' } : undefined;
  }

  protected override update(changed: PropertyValues): void {
    this.#isDrawing = true;
    super.update(changed);
    this.#isDrawing = false;
  }

  protected override render(): TemplateResult {
    const renderRadio = ({ value, label, labelId, disabled }: Option): TemplateResult =>
      html`<ml-radio
        .value=${value}
        .label=${label}
        .labelId=${labelId}
        ?disabled=${disabled}
      ></ml-radio>`;
    return html`<div part="label" id="label" ?hidden=${!this.hasLabel}>
        ${this.renderLabelText()}
      </div>
      <div part="field input" id="input" role="radiogroup">
        <slot></slot>${this.#options.map(renderRadio)}
      </div>
      ${this.renderNotes()}`;
  }

  protected override updated(): void {
    super.updated();
    this.#lookedUp = { checkedRadio: this.checkedRadio };
    for (const radio of this.radios) radio.redraw();
    this.#lookedUp = undefined;
  }

  get #options(): Option[] {
    return (this.items ?? []).map(optionOfItem);
  }

  get #wanted(): string | null {
    if (this.#chosen !== undefined) return this.#chosen;
    const marked =
      this.radios.findLast((radio) => radio.wantsCheck) ??
      this.#options.find(({ selected }) => selected);
    const value = this.defaultValue ?? marked?.value;
    return value === undefined ? null : toText(value);
  }
}
