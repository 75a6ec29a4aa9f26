import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { live } from 'lit/directives/live.js';
import { buttonStyles } from '../../../theme/button-styles.js';
import { XdlControl } from './xdl-control.js';

/** A whole number between two limits. */
class XdlRange extends XdlControl {
  static formAssociated = true;
  static override shadowRootOptions = { ...XdlControl.shadowRootOptions, delegatesFocus: true };

  @property({ type: Number }) value = 0;
  @property({ type: Number }) min = 0;
  @property({ type: Number }) max = 100;
  @property({ type: Number }) increment = 1;
  @property({ type: Number }) pageIncrement = 10;
  @property({ attribute: 'aria-label' }) accessibleName?: string;

  protected get highest(): number {
    return this.max;
  }

  /** Changes the value as the user does. */
  protected moveTo(wanted: number): void {
    const value = Math.max(this.min, Math.min(wanted, this.highest));
    if (value === this.value) return;
    this.value = value;
    for (const type of ['input', 'change']) this.dispatchEvent(new Event(type, { bubbles: true }));
  }

  /** @param up What the Up key does: 1 if it adds, -1 if it subtracts. */
  protected obeyKey(event: KeyboardEvent, up: 1 | -1): void {
    const right = this.matches(':dir(rtl)') ? -1 : 1;
    const distance = {
      ArrowUp: up * this.increment,
      ArrowDown: -up * this.increment,
      ArrowRight: right * this.increment,
      ArrowLeft: -right * this.increment,
      PageUp: up * this.pageIncrement,
      PageDown: -up * this.pageIncrement,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (distance === undefined) return;
    event.preventDefault();
    this.moveTo(this.value + distance);
  }
}

/**
 * A scroll bar that scrolls nothing by itself.
 * @internal
 */
export class XdlScrollBar extends XdlRange {
  static override styles = [
    XdlControl.styles,
    css`
      input {
        flex: 1;
        min-inline-size: 0;
        min-block-size: 0;
        margin: 0;
        accent-color: var(--_accent);
      }

      :host([data-vertical]) input {
        writing-mode: vertical-lr;
        direction: ltr;
      }
    `,
  ];

  /** How much of the range is in view. The value stops that much short of `max`. */
  @property({ type: Number }) visibleSize = 0;

  protected override get highest(): number {
    return Math.max(this.min, this.max - this.visibleSize);
  }

  protected override render(): TemplateResult {
    return html`<input
      type="range"
      aria-label=${this.accessibleName ?? nothing}
      min=${this.min}
      max=${this.highest}
      .value=${live(String(this.value))}
      ?disabled=${this.disabled}
      @keydown=${(event: KeyboardEvent) => this.obeyKey(event, -1)}
      @input=${this.#onInput}
    />`;
  }

  #onInput(event: Event): void {
    event.stopPropagation();
    this.moveTo((event.target as HTMLInputElement).valueAsNumber);
  }
}

/**
 * Two arrows that count up and down.
 * @internal
 */
export class XdlSpinButton extends XdlRange {
  static override styles = [
    XdlControl.styles,
    buttonStyles,
    css`
      div {
        display: flex;
        flex: 1;
        gap: 2px;
        border-radius: var(--_radius);
      }

      .button {
        flex: 1;
        min-block-size: 0;
        padding: 0;
      }

      .button::before {
        content: '';
        padding: 0.2em;
        border: solid;
        border-width: 2px 2px 0 0;
        rotate: calc(var(--_axis, 45deg) + var(--_turn, 0deg));
      }

      .less {
        --_turn: 180deg;
      }

      :host(:dir(rtl)) div {
        --_axis: 225deg;
      }

      :host([data-vertical]) div {
        flex-direction: column-reverse;
        --_axis: -45deg;
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`
      <div
        role="spinbutton"
        tabindex=${this.disabled ? nothing : 0}
        aria-label=${this.accessibleName ?? nothing}
        aria-valuenow=${this.value}
        aria-valuemin=${this.min}
        aria-valuemax=${this.max}
        @keydown=${(event: KeyboardEvent) => this.obeyKey(event, 1)}
      >
        <span class="button less" @click=${() => this.moveTo(this.value - this.increment)}></span>
        <span class="button" @click=${() => this.moveTo(this.value + this.increment)}></span>
      </div>
    `;
  }
}
