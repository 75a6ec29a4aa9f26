import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { buttonStyles } from '../theme/button-styles.js';
import { Control, type InputAttributes } from './control.js';
import { asksForSubmission, defaultButtonOf, submitFor } from './form-submission.js';
import { ownButtonStyles } from './styles/own-button-styles.js';

/**
 * A button, which can also submit or reset its form, stay pressed, or show that it is busy.
 *
 * @tagname ml-button
 * @slot - The label.
 * @csspart button - The native button. It is also `field` and `input`.
 * @fires {Event} input - The user has pressed or released a toggle button.
 * @fires {Event} change - Follows `input`.
 */
export class MlButton extends Control {
  /** @internal */
  static override styles: CSSResultGroup = [Control.styles, buttonStyles, ownButtonStyles];

  /** The event that a bare `data-handler` stands for. */
  readonly defaultHandlerEvent = 'click';
  /** What a click does to the form. */
  @property() type: 'button' | 'submit' | 'reset' = 'button';
  /** What the form submits under `name` when this button submits it. */
  @property() value = '';
  /** Marks the main action. */
  @property({ type: Boolean, reflect: true }) primary = false;
  /** Makes each click switch `pressed`. */
  @property({ type: Boolean }) toggle = false;
  /** Whether a toggle button is down. */
  @property({ type: Boolean, reflect: true }) pressed = false;
  /** Shows a spinner and ignores clicks, but keeps the focus. */
  @property({ type: Boolean, reflect: true }) busy = false;

  #inForm: AbortController | undefined;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#onClick(event), true);
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#inForm?.abort();
    this.#inForm = new AbortController();
    // Native inputs do not know that this is a submit button.
    const onKeyPress = (event: KeyboardEvent): void => {
      if (!asksForSubmission(event) || defaultButtonOf(form!) !== this) return;
      event.preventDefault();
      this.click();
    };
    form?.addEventListener('keypress', onKeyPress, { signal: this.#inForm.signal });
  }

  protected override get hasLabel(): boolean {
    return super.hasLabel || this.hasSlotted('');
  }

  protected override get inputAttributes(): InputAttributes {
    return {
      ...super.inputAttributes,
      'aria-pressed': this.toggle && String(!!this.pressed),
      'aria-busy': this.busy,
      'aria-disabled': this.busy,
    };
  }

  protected override render(): TemplateResult {
    return html`<button
        part="button field input"
        id="input"
        class=${this.primary ? 'button primary' : 'button'}
      >
        ${this.busy ? html`<span class="spinner"></span>` : nothing}
        <span part="label">${this.renderContent()}</span>
      </button>
      ${this.renderHint()}`;
  }

  #onClick(event: Event): void {
    const path = event.composedPath();
    const isOnButton = path[0] === this || path.includes(this.input!);
    if (!isOnButton) return event.stopImmediatePropagation();
    if (this.busy || this.isDisabled) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
    if (this.toggle) {
      this.pressed = !this.pressed;
      this.fire('input', 'change');
    }
    if (this.form && this.type !== 'button') afterDispatch(event, () => this.#actOnForm());
  }

  #actOnForm(): void {
    if (this.type === 'reset') this.form?.reset();
    if (this.type === 'submit' && this.form) submitFor(this, this.form);
  }
}

/** Acts as a default action does: when every listener has had the chance to prevent it. */
function afterDispatch(event: Event, action: () => void): void {
  const finish = (seen = event): void => {
    if (seen !== event) return;
    clearTimeout(timer);
    window.removeEventListener(event.type, finish);
    if (!event.defaultPrevented) action();
  };
  // The timer is for an event that is stopped on its way up.
  const timer = setTimeout(() => finish());
  window.addEventListener(event.type, finish);
}
