import { html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { directionOf } from '../locale/direction.js';
import { LanguageController } from '../text/language-controller.js';
import { baseStyles } from '../theme/base-styles.js';
import { OuterLabels } from './outer-labels.js';
import { controlStyles } from './styles/control-styles.js';

/** The attributes of the native element that the base classes work out. `null` removes one. */
export type InputAttributes = Record<string, string | number | boolean | null | undefined>;

/**
 * What all controls share: a native element with a label and a hint, and a place in a form.
 *
 * @slot label - The label, where it needs markup.
 * @slot hint - The hint, where it needs markup.
 * @csspart label - The label.
 * @csspart input - The native element.
 * @csspart hint - The hint.
 */
export abstract class Control extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  /** @internal */
  static override styles: CSSResultGroup = [baseStyles, controlStyles];

  /** The label. */
  @property() label?: string;
  /** The text id of the label. */
  @property({ attribute: 'label-id' }) labelId?: string;
  /** A line of help below the control. */
  @property() hint?: string;
  /** The text id of the hint. */
  @property({ attribute: 'hint-id' }) hintId?: string;

  protected readonly internals = this.attachInternals();
  protected readonly texts = new LanguageController(this);
  readonly #outerLabels = new OuterLabels(this);
  #lastInput: Event | undefined;

  /** Reads an edit before the page's capturing listeners hear of it. */
  static readonly #readEarly = (event: Event): void => {
    const root = (event.composedPath()[0] as Partial<Node>).getRootNode?.() as
      ShadowRoot | undefined;
    if (root?.host && #lastInput in root.host) root.host.#onInput(event);
  };

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby'];
  }

  // A form reads these two from the attributes, so they cannot wait for Lit to reflect them.

  /** The name under which a form or a dialog holds the value. */
  @property()
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    if ((name ?? '') !== this.name) this.setAttribute('name', name ?? '');
  }

  /** Whether the control is out of use. A disabled `<fieldset>` has the same effect. */
  @property({ type: Boolean })
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  /** The form that the control belongs to. Assigning an id sets the `form` attribute. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  set form(id: string) {
    this.setAttribute('form', id);
  }

  /** The page's `<label>` elements for this control. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Focuses the native element. */
  override focus(options?: FocusOptions): void {
    this.performUpdateIfShown();
    this.input?.focus(options);
  }

  /** Clicks the native element. */
  override click(): void {
    this.performUpdateIfShown();
    if (this.input) this.input.click();
    else super.click();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener('input', Control.#readEarly, true);
    // Like a native control, this one is complete as soon as it is in the page.
    this.performUpdate();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name.startsWith('aria-')) this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** The native element, from the first connection on. */
  protected get input(): HTMLElement | null | undefined {
    return this.shadowRoot?.getElementById('input');
  }

  protected get isDisabled(): boolean {
    return this.matches(':disabled');
  }

  protected get hasLabel(): boolean {
    return !!(this.label || this.labelId) || this.hasSlotted('label');
  }

  protected get inputAttributes(): InputAttributes {
    return {
      disabled: this.isDisabled && '',
      'aria-label': this.ariaLabel || this.#outerLabels.read(!this.hasLabel) || null,
      'aria-describedby': 'hint',
    };
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.addEventListener('input', (event) => this.#onInput(event), true);
    const content = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => this.requestUpdate()).observe(this, content);
    return root;
  }

  protected override updated(): void {
    const input = this.input!;
    for (const [name, value] of Object.entries(this.inputAttributes)) {
      if (value === false || value === null || value === undefined) input.removeAttribute(name);
      else if (input.getAttribute(name) !== String(value)) input.setAttribute(name, String(value));
    }
  }

  /** Takes over what the user did to the native element. */
  protected readInput?(event: Event): void;

  protected performUpdateIfShown(): void {
    if (this.hasUpdated) this.performUpdate();
  }

  protected fire(...types: ('input' | 'change')[]): void {
    for (const type of types) {
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    }
  }

  /** Whether a slot has more in it than white space. The default slot's name is empty. */
  protected hasSlotted(name: string): boolean {
    return [...this.childNodes].some((node) =>
      node instanceof Element
        ? node.slot === name
        : !name && node instanceof Text && node.data.trim(),
    );
  }

  protected renderLabelText(): TemplateResult {
    return html`<slot name="label">${this.#renderText(this.labelId, this.label)}</slot>`;
  }

  /** The label of a control that takes it from its content too. Content wins over attributes. */
  protected renderContent(): TemplateResult {
    return html`${this.hasSlotted('') ? nothing : this.renderLabelText()}<slot></slot>`;
  }

  protected renderLabel(): TemplateResult {
    return html`<label part="label" id="label" for="input" ?hidden=${!this.hasLabel}
      >${this.renderLabelText()}</label
    >`;
  }

  protected renderHint(): TemplateResult {
    const hint = this.#renderText(this.hintId, this.hint);
    return html`<div part="hint" id="hint" ?hidden=${!hint && !this.hasSlotted('hint')}>
      <slot name="hint">${hint || nothing}</slot>
    </div>`;
  }

  /** A text that fell back carries its own language and direction. */
  #renderText(id: string | undefined, literal: string | undefined): TemplateResult | string {
    const { texts } = this;
    const text = texts.textOr(id, literal);
    const locale = id && texts.manager.find(id)?.locale;
    if (!text || !locale || locale === texts.locale) return text;
    return html`<span lang=${locale} dir=${directionOf(locale)}>${text}</span>`;
  }

  #onInput(event: Event): void {
    if (event === this.#lastInput || event.composedPath()[0] !== this.input) return;
    this.#lastInput = event;
    this.readInput?.(event);
  }
}
