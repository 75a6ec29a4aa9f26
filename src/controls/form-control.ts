import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Control, type InputAttributes } from './control.js';
import { asksForSubmission, submitImplicitly } from './form-submission.js';
import { afterMousePress, watchMousePresses } from './mouse-press.js';
import type { Problem } from './values/problem.js';

/**
 * A control with a value, which a form submits, resets, restores and validates.
 *
 * @slot error - The wording of the error, where it needs markup.
 * @csspart field - The box around the native element.
 * @csspart error - The validation message.
 * @fires {Event} input - The user has changed the value.
 * @fires {Event} change - The user has finished changing the value.
 */
export abstract class FormControl extends Control {
  /** Whether the control must have a value. */
  @property({ type: Boolean, reflect: true }) required = false;
  /** Marks the control as not valid whatever its value, and shows the error at once. */
  @property({ type: Boolean }) invalid = false;
  /** What to say when the control is not valid, instead of the kit's own message. */
  @property() error?: string;
  /** The text id of the error. */
  @property({ attribute: 'error-id' }) errorId?: string;

  #customError = '';
  /** Whether the user has left the control or tried to go on. Errors show from then on. */
  #isRevealed = false;
  #isCheckingQuietly = false;

  constructor() {
    super();
    this.addEventListener('invalid', () => this.#isCheckingQuietly || this.reveal(true));
    this.addEventListener('focusout', (event) => this.#onFocusOut(event));
    this.addEventListener('keypress', (event) => {
      if (!this.form || !asksForSubmission(event)) return;
      event.preventDefault();
      submitImplicitly(this.form);
    });
  }

  /** Whether the user can reach the value but not change it. */
  @property({ type: Boolean })
  get readonly(): boolean {
    return this.hasAttribute('readonly');
  }

  set readonly(readonly: boolean) {
    this.toggleAttribute('readonly', !!readonly);
  }

  /** `readonly`, as native inputs spell the property. */
  get readOnly(): boolean {
    return this.readonly;
  }

  set readOnly(readonly: boolean) {
    this.readonly = readonly;
  }

  /** Which constraint the value breaks, if any. */
  get validity(): ValidityState {
    return this.#syncForm().validity;
  }

  /** The error, in the manager's locale. */
  get validationMessage(): string {
    return this.willValidate ? this.#syncForm().validationMessage : '';
  }

  /** Whether the control takes part in validation. A disabled or read-only one does not. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Whether the value is valid. If not, it fires `invalid`, but shows no error yet. */
  checkValidity(): boolean {
    this.#isCheckingQuietly = true;
    const isValid = this.#syncForm().checkValidity();
    this.#isCheckingQuietly = false;
    return isValid;
  }

  /** Like `checkValidity()`, and an invalid control shows its error and takes the focus. */
  reportValidity(): boolean {
    const isValid = this.#syncForm().checkValidity();
    if (!isValid) this.focus();
    return isValid;
  }

  /**
   * A dialog calls this on each invalid control when the user tries to go on.
   * @internal
   */
  showError(): void {
    this.reveal(true);
  }

  /** Makes the control invalid, with a message or its text id. An empty one takes that back. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    watchMousePresses();
  }

  /**
   * Drawing can wait, but a form may ask for the value and its validity at any moment.
   * @internal
   */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.hasUpdated) this.#syncForm();
  }

  /** @internal */
  formResetCallback(): void {
    this.restore(undefined);
    this.reveal(false);
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.restore(state);
    this.requestUpdate();
  }

  /** What the form submits. */
  protected abstract get formValue(): string | FormData | null;
  /** What the browser keeps for `restore`, for when the user comes back to the page. */
  protected abstract get formState(): string | null;
  /** Takes a saved state, or without one goes back to the default value. */
  protected abstract restore(state: string | undefined): void;
  protected abstract findProblem(): Problem | undefined;

  protected get showsError(): boolean {
    return (
      (this.#isRevealed || this.invalid) && this.willValidate && !this.internals.validity.valid
    );
  }

  protected override get inputAttributes(): InputAttributes {
    return {
      ...super.inputAttributes,
      'aria-describedby': 'hint error',
      'aria-invalid': this.showsError,
      'aria-required': this.required,
      'aria-readonly': this.readonly,
    };
  }

  /** Where the browser sends the focus when the form is not valid. */
  protected get validationAnchor(): HTMLElement | undefined {
    return this.input ?? undefined;
  }

  /** Whether focus that moves to `node` is still within the control. */
  protected holdsFocus(node: Node | null): boolean {
    return this.contains(node);
  }

  protected override willUpdate(): void {
    this.#syncForm();
  }

  protected override updated(): void {
    super.updated();
    // Rendering may have replaced the anchor.
    this.#syncForm();
  }

  /** The hint and the error. */
  protected renderNotes(): TemplateResult {
    const { showsError } = this;
    const isSlotted = !this.#customError && this.hasSlotted('error');
    const message = isSlotted ? html`<slot name="error"></slot>` : this.internals.validationMessage;
    return html`${this.renderHint()}
      <div part="error" id="error" class=${showsError ? 'shown' : ''} aria-live="polite">
        ${showsError ? message : ''}
      </div>`;
  }

  protected reveal(isRevealed: boolean): void {
    this.#isRevealed = isRevealed;
    this.requestUpdate();
  }

  /** Like `requestUpdate()`, for changes that come in numbers: the form hears of them only then. */
  protected requestLazyUpdate(): void {
    super.requestUpdate();
  }

  /** Not every loss of the focus means that the user has left the control. */
  #onFocusOut({ relatedTarget }: FocusEvent): void {
    // The focus stays where it is when the user switches to another window.
    const isWindowSwitch = (this.getRootNode() as Document).activeElement === this;
    if (isWindowSwitch || this.isDisabled || this.holdsFocus(relatedTarget as Node | null)) return;
    // A control whose dialog has closed is no longer visible.
    afterMousePress(() => this.checkVisibility() && this.reveal(true));
  }

  #syncForm(): ElementInternals {
    const { internals } = this;
    const problem = this.findProblem();
    const flags: ValidityStateFlags = { customError: this.invalid || !!this.#customError };
    if (problem) flags[problem.flag] = true;
    const message = problem || flags.customError ? this.#messageFor(problem) : '';
    internals.setFormValue(this.formValue, this.formState);
    internals.setValidity(flags, message, this.validationAnchor);
    return internals;
  }

  #messageFor(problem: Problem | undefined): string {
    const { texts } = this;
    const custom = this.#customError;
    if (custom) return (texts.manager.find(custom) && texts.text(custom)) || custom;
    const id = problem?.textId ?? 'ml.invalid';
    // The browser refuses an empty message, which is what a text is while it loads.
    return texts.textOr(this.errorId, this.error) || texts.text(id, problem?.args) || '…';
  }
}
