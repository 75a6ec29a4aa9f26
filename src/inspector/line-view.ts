import { html, nothing, render, type TemplateResult } from 'lit';
import type { LanguageController } from '../text/language-controller.js';
import { BoundControl } from './bound-control.js';
import { controls } from './control-factory.js';
import { focusedWithin, rememberCaret } from './focus.js';
import { PropertyLineElement, type LineButton } from './property-handler.js';
import type { PropertyLine } from './property-line.js';

const { InputControl, PrimaryButton, SecondaryButton } = PropertyLineElement;
const UNUSABLE = ':disabled, [inert]';

/** Draws one line into an element of its own, so that a change redraws nothing else. */
export class LineView {
  readonly element = document.createElement('div');
  line: PropertyLine;
  label = '';
  category = '';
  help = '';

  readonly #texts: LanguageController;
  readonly #opening: () => Promise<unknown>;
  #control: BoundControl;

  /** @param opening Gives what to wait for while the same objects are being inspected again. */
  constructor(line: PropertyLine, texts: LanguageController, opening: () => Promise<unknown>) {
    this.line = line;
    this.#texts = texts;
    this.#opening = opening;
    this.#control = this.#bind();
    this.element.className = 'line';
    this.element.dataset.property = line.name;
    this.element.tabIndex = -1;
  }

  /** The control that is in the page. */
  get control(): HTMLElement {
    return this.#control.element;
  }

  /** What tells the line's category from others, in any locale. */
  get categoryKey(): string {
    const { category, categoryId } = this.line.descriptor;
    return categoryId ?? category ?? '';
  }

  /** Focuses the first thing that takes the focus, at worst the line itself. */
  focus(): void {
    for (const target of [this.control, ...this.element.querySelectorAll('button')]) {
      if (target.matches(UNUSABLE)) continue;
      target.focus();
      if (focusedWithin(target)) return;
    }
    this.element.focus();
  }

  draw(): void {
    const { line, element } = this;
    const { descriptor } = line;
    const texts = this.#texts;
    this.label = texts.textOr(descriptor.labelId, descriptor.label ?? line.name);
    this.category = texts.textOr(descriptor.categoryId, descriptor.category);
    this.help = texts.textOr(descriptor.helpId, descriptor.help);

    const focused = focusedWithin(element);
    const restoreCaret = rememberCaret(this.control);
    this.#adoptNewControl();
    const error = this.#errorText;
    const ambiguity = line.isAmbiguous ? texts.text('ml.inspector.ambiguous') : '';
    this.#control.draw({
      value: line.controlValue,
      label: this.label,
      description: [error, ambiguity, this.help].filter(Boolean).join(' '),
      ambiguity,
      isDisabled: !this.#isEnabled(InputControl),
      isReadOnly: line.isReadOnly,
    });

    element.part.value = this.#parts;
    if (descriptor.indent || element.style.length)
      element.style.setProperty('--_indent', String(descriptor.indent ?? 0));
    render(this.#render(ambiguity, error), element);

    // What had the focus may just have been replaced or disabled.
    if (!focused || (focused.isConnected && !this.#isDisabled(focused))) return;
    this.focus();
    restoreCaret(this.control);
  }

  release(): void {
    this.#control.release();
  }

  get #parts(): string {
    const { line } = this;
    const states = {
      line: true,
      ambiguous: line.isAmbiguous,
      default: line.property.state === 'default',
      disabled: !line.isEnabled,
      invalid: !!line.error,
    };
    return Object.entries(states)
      .flatMap(([name, holds]) => (holds ? name : []))
      .join(' ');
  }

  /** A message that is a text id is translated. */
  get #errorText(): string {
    const { error } = this.line;
    if (!error) return '';
    const message = error.message || 'ml.inspector.refused';
    return this.#texts.manager.find(message) ? this.#texts.text(message) : message;
  }

  #isEnabled(flag: number): boolean {
    return this.line.isEnabled && !!(this.line.enabledElements & flag);
  }

  #isDisabled(focused: Element): boolean {
    const isControl = focusedWithin(this.control) === focused;
    return (isControl ? this.control : focused).matches(UNUSABLE);
  }

  #bind(): BoundControl {
    return new BoundControl(this.line.control, {
      commit: async (value) => {
        if (this.line.isClosed) await this.#opening();
        if (!this.line.isClosed) await this.line.commit(value);
      },
      settled: () => this.line.isClosed || this.draw(),
    });
  }

  /** A rebuilt line's new control waits until the user is done with the old one. */
  #adoptNewControl(): void {
    const old = this.#control;
    const { control } = this.line;
    if (control === old.element) return;
    if (old.isBusy && old.valueType === controls.valueTypeOf(control)) return;
    old.release();
    this.#control = this.#bind();
  }

  #render(ambiguity: string, error: string): TemplateResult {
    const { primaryButton, secondaryButton } = this.line.descriptor;
    const needsNote = ambiguity && !this.#control.showsAmbiguity;
    return html`<span part="name" @click=${() => this.focus()}>${this.label}</span>
      <div class="editor">
        ${this.control} ${needsNote ? html`<span class="note">${ambiguity}</span>` : nothing}
        ${primaryButton ? this.#renderButton(true, primaryButton) : nothing}
        ${secondaryButton ? this.#renderButton(false, secondaryButton) : nothing}
      </div>
      ${error ? html`<p part="error" role="alert"><bdi>${error}</bdi></p>` : nothing}`;
  }

  #renderButton(isPrimary: boolean, given: true | LineButton): TemplateResult {
    const kind = isPrimary ? 'primary' : 'secondary';
    const { label, labelId, icon = isPrimary ? '…' : '⋮' } = given === true ? {} : given;
    const purpose = this.#texts.textOr(labelId, label) || this.#texts.text(`ml.inspector.${kind}`);
    return html`<button
      part="button ${kind}-button"
      class="button"
      title=${purpose}
      aria-label="${this.label}: ${purpose}"
      ?disabled=${!this.#isEnabled(isPrimary ? PrimaryButton : SecondaryButton)}
      @click=${() => this.line.select(isPrimary)}
    >
      ${icon}
    </button>`;
  }
}
