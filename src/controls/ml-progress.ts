import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Control, type InputAttributes } from './control.js';
import { progressStyles } from './styles/progress-styles.js';
import { toNumber } from './values/numbers.js';

/**
 * A progress bar. Beside its label it shows the percentage, in the manager's locale.
 *
 * @tagname ml-progress
 * @csspart field - The track.
 * @csspart percent - The percentage.
 */
export class MlProgress extends Control {
  /** @internal */
  static override styles: CSSResultGroup = [Control.styles, progressStyles];

  /** The event that a bare `data-handler` stands for. A progress bar is not among a dialog's values. */
  readonly defaultHandlerEvent = 'click';
  /** How much is done. Without it, the bar only shows that work goes on. */
  @property({ converter: toNumber }) value: number | null = null;
  /** The value at which nothing is done. */
  @property({ converter: toNumber }) min = 0;
  /** The value at which all is done. */
  @property({ converter: toNumber }) max = 100;
  /** Only shows that work goes on, whatever the value. */
  @property({ type: Boolean }) indeterminate = false;

  protected override get inputAttributes(): InputAttributes {
    return { ...super.inputAttributes, value: this.#share, 'aria-valuetext': this.#percent };
  }

  protected override render(): TemplateResult {
    return html`<div class="heading" ?hidden=${!this.hasLabel}>
        ${this.renderLabel()}<span part="percent" aria-hidden="true">${this.#percent}</span>
      </div>
      <div part="field" class="track"><progress part="input" id="input"></progress></div>
      ${this.renderHint()}`;
  }

  /** How much is done, from 0 to 1, if that is known. */
  get #share(): number | undefined {
    const value = toNumber(this.value);
    if (value === null || this.indeterminate) return undefined;
    const min = toNumber(this.min) ?? 0;
    const share = (value - min) / ((toNumber(this.max) ?? 100) - min);
    return Math.min(Math.max(share || 0, 0), 1);
  }

  get #percent(): string | undefined {
    return this.#share?.toLocaleString(this.texts.locale, { style: 'percent' });
  }
}
