import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { reportError } from '../text/events.js';
import type { InputAttributes } from './control.js';
import { keepFocus } from './mouse-press.js';
import { chevronButtonStyles } from './styles/chevron-button-styles.js';
import { TypedField } from './typed-field.js';
import { cached } from './values/cached.js';
import { NumberNotation } from './values/number-notation.js';
import { isOnStep, moveFrom, stepFrom, type NumberRange } from './values/number-steps.js';
import { toNumber } from './values/numbers.js';
import { rangeProblem, type Problem } from './values/problem.js';

const notationFor = cached(NumberNotation);
const ALL_DECIMALS = 18;

const STEPS_BY_KEY: Partial<Record<string, number>> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

/**
 * A field for a number, written and read in the manager's locale. Its value is a number or `null`.
 *
 * @tagname ml-number-field
 * @csspart spin - The two spin buttons.
 * @fires {MlErrorEvent} ml-error - `currency`, `decimals` or `formatOptions` cannot be used.
 */
export class MlNumberField extends TypedField<number | null> {
  /** @internal */
  static override styles: CSSResultGroup = [TypedField.styles, chevronButtonStyles];

  /** Always `number`. */
  type = 'number';
  /** The smallest valid value. */
  @property({ converter: toNumber }) min?: number | null;
  /** The largest valid value. */
  @property({ converter: toNumber }) max?: number | null;
  /** The distance between valid values. Without it any is valid, and a spin adds 1, or 1%. */
  @property({ converter: toNumber }) step?: number | null;
  /** What a spin adds where `step` is not set. It makes no value invalid. */
  @property({ converter: toNumber }) increment?: number | null;
  /** How many decimals to show and to round typed numbers to. */
  @property({ converter: toNumber }) decimals?: number | null;
  /** Shows the value as money, by a code such as `EUR`. */
  @property() currency?: string;
  /** Shows the value 0.25 as 25%. */
  @property({ type: Boolean }) percent = false;
  /** More options for `Intl.NumberFormat`, such as `useGrouping` or a `unit`. */
  @property({ type: Object, attribute: 'format-options' }) formatOptions?: Intl.NumberFormatOptions;

  #reportedFault = '';

  protected get notation(): NumberNotation {
    try {
      return notationFor(this.texts.locale, this.#options);
    } catch (cause) {
      const fault = `<ml-number-field name="${this.name}"> cannot format: ${String(cause)}`;
      const isNews = this.isConnected && fault !== this.#reportedFault;
      if (isNews) reportError(this, new Error((this.#reportedFault = fault), { cause }));
      return notationFor(this.texts.locale, { maximumFractionDigits: ALL_DECIMALS });
    }
  }

  protected override get badInput(): Omit<Problem, 'flag'> {
    const example = this.notation.format(this.#isPercent ? 0.25 : 1234.5);
    return { textId: 'ml.invalid.number', args: { example } };
  }

  protected override get inputAttributes(): InputAttributes {
    const { min, max } = this.#range;
    return {
      ...super.inputAttributes,
      role: 'spinbutton',
      // The decimal keypad of a phone has no minus.
      inputmode: this.inputMode || (min !== null && min >= 0 && 'decimal'),
      'aria-valuemin': min,
      'aria-valuemax': max,
      'aria-valuenow': this.value,
      'aria-valuetext': this.notation.format(this.value) || null,
    };
  }

  protected override checkValue(value: number): Problem | undefined {
    const range = this.#range;
    const format = (number: number): string => this.notation.format(number);
    const problem = rangeProblem(value, range, format);
    if (problem || !this.#hasStep || isOnStep(value, range)) return problem;
    const open = { ...range, max: null };
    const args = {
      lower: format(stepFrom(value, -1, open)),
      upper: format(stepFrom(value, 1, open)),
    };
    return { flag: 'stepMismatch', textId: 'ml.invalid.step', args };
  }

  protected override onKeyDown(event: KeyboardEvent): void {
    super.onKeyDown(event);
    const count = STEPS_BY_KEY[event.key];
    if (!count || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
    if (this.#spin(count)) event.preventDefault();
  }

  protected override renderInput(): TemplateResult {
    return html`${super.renderInput()}
      <span part="spin" class="spin" @mousedown=${keepFocus}>
        ${this.#renderSpinButton(1, 'increase')}${this.#renderSpinButton(-1, 'decrease')}
      </span>`;
  }

  #renderSpinButton(count: number, name: string): TemplateResult {
    const { value } = this;
    const isAtEnd = value !== null && (this.#stepped(count) - value) * count <= 0;
    return html`<button
      class="chevron ${name}"
      tabindex="-1"
      aria-label=${this.texts.text(`ml.${name}`)}
      ?disabled=${isAtEnd || !this.isEditable}
      @click=${() => {
        this.focus();
        this.#spin(count);
      }}
    ></button>`;
  }

  /** Says whether it could. Text that does not parse is not thrown away. */
  #spin(count: number): boolean {
    const value = this.#stepped(count);
    const canSpin = this.isEditable && !this.hasBadInput && Number.isFinite(value);
    if (canSpin) this.choose(value);
    return canSpin;
  }

  #stepped(count: number): number {
    return (this.#hasStep ? stepFrom : moveFrom)(this.value ?? 0, count, this.#range);
  }

  get #isPercent(): boolean {
    return this.#options.style === 'percent';
  }

  get #hasStep(): boolean {
    return Number(this.step) > 0;
  }

  get #range(): NumberRange {
    const usualStep = this.#isPercent ? 0.01 : 1;
    const step = [this.step, this.increment].map(Number).find((given) => given > 0) ?? usualStep;
    return { min: toNumber(this.min), max: toNumber(this.max), step };
  }

  get #options(): Intl.NumberFormatOptions {
    const options: Intl.NumberFormatOptions = {};
    const decimals = toNumber(this.decimals);
    if (this.percent) options.style = 'percent';
    if (this.currency) Object.assign(options, { style: 'currency', currency: this.currency });
    if (decimals !== null) options.minimumFractionDigits = options.maximumFractionDigits = decimals;
    Object.assign(options, this.formatOptions);
    // Money has its own number of decimals. Elsewhere none is hidden unless the page says so.
    if (options.style !== 'currency') options.maximumFractionDigits ??= ALL_DECIMALS;
    return options;
  }
}
