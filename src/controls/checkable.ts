import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { InputAttributes } from './control.js';
import { FormControl } from './form-control.js';
import { checkableStyles } from './styles/checkable-styles.js';

/**
 * What a checkbox and a radio button share.
 *
 * @slot - The label.
 */
export abstract class Checkable extends FormControl {
  /** @internal */
  static override styles: CSSResultGroup = [FormControl.styles, checkableStyles];

  /** What a form submits while the control is checked. */
  @property() value = 'on';
  /** Whether the control is checked at first and after a reset. */
  @property({ type: Boolean, attribute: 'checked' }) defaultChecked = false;

  abstract type: string;
  abstract checked: boolean;
  /** Unset while the default holds. */
  protected ownChecked: boolean | undefined;

  #click: Event | undefined;

  constructor() {
    super();
    // A `<label for>` clicks the host.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] !== this) return;
      event.stopImmediatePropagation();
      this.click();
    });
  }

  protected override get input(): HTMLInputElement | null | undefined {
    return super.input as HTMLInputElement | null | undefined;
  }

  protected override get hasLabel(): boolean {
    return super.hasLabel || this.hasSlotted('');
  }

  protected get isLocked(): boolean {
    return this.readonly;
  }

  protected get formValue(): string | null {
    return this.checked ? this.value : null;
  }

  protected get formState(): string {
    return this.checked ? 'on' : '';
  }

  protected override get inputAttributes(): InputAttributes {
    return { type: this.type, ...super.inputAttributes };
  }

  protected restore(state: string | undefined): void {
    this.ownChecked = state === undefined ? state : !!state;
  }

  protected abstract onChange(): void;

  protected override render(): TemplateResult {
    return html`<label part="field" class="choice" @click=${this.#onClick}>
        <input part="input" id="input" @change=${this.onChange} />
        <span part="label" ?hidden=${!this.hasLabel}>${this.renderContent()}</span>
      </label>
      ${this.renderNotes()}`;
  }

  protected override updated(): void {
    super.updated();
    // During a click the input is ahead of the control, and must not be set back.
    if (!this.#click?.eventPhase) this.drawState();
    else setTimeout(() => this.drawState());
  }

  protected drawState(): void {
    this.input!.checked = this.checked;
  }

  #onClick(event: Event): void {
    if (event.target === this.input) {
      this.#click = event;
      if (this.isLocked) event.preventDefault();
    } else if (!(event.target as Element).closest('a, button')) {
      // The label clicks the input next, and the page should hear one click.
      event.stopPropagation();
    }
  }
}
