import type { ReactiveElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Checkable } from './checkable.js';
import type { InputAttributes } from './control.js';
import type { MlRadioGroup } from './ml-radio-group.js';
import { NamedRadios } from './named-radios.js';
import type { Problem } from './values/problem.js';

/**
 * A radio button. In an `<ml-radio-group>` the group holds the value. Without one, the buttons of
 * the same `name` and form belong together, as in HTML.
 *
 * @tagname ml-radio
 */
export class MlRadio extends Checkable {
  /** Always `radio`. */
  type = 'radio';

  /** Its place while it is in no group. */
  #named: NamedRadios | undefined;
  /** The group that it was last connected in, which must hear of its leaving. */
  #lastGroup: MlRadioGroup | undefined;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  /** Whether this button is the chosen one. Setting it fires no event. */
  @property({ attribute: false })
  get checked(): boolean {
    const group = this.#group;
    return group ? group.checkedRadio === this : this.wantsCheck;
  }

  set checked(checked: boolean) {
    if (checked || this.checked) this.#group?.check(checked ? this : undefined);
    this.ownChecked = !!checked;
    this.#join();
  }

  /**
   * The state that the button has of itself, from which a group takes its first value.
   * @internal
   */
  get wantsCheck(): boolean {
    return this.ownChecked ?? this.defaultChecked;
  }

  /** @internal */
  get focusTarget(): HTMLElement | undefined {
    return this.validationAnchor;
  }

  /** @internal */
  get isUsable(): boolean {
    return !this.isDisabled && !this.hidden;
  }

  /** @internal */
  redraw(): void {
    this.requestUpdate();
    this.performUpdateIfShown();
  }

  /** @internal */
  override connectedCallback(): void {
    this.#lastGroup = this.#group;
    this.#lastGroup?.forgetRadios();
    // A group's value changes only if this button has it.
    if (!this.#lastGroup || this.#named || this.checked) this.#join();
    super.connectedCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#lastGroup?.forgetRadios();
    if (this.#named) this.#join();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') this.#join();
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (this.#named) this.#join();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    const [changedProperty] = change;
    if (changedProperty && this.hasUpdated) this.#join();
    super.requestUpdate(...change);
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || !!this.#group?.matches(':disabled');
  }

  protected override get isLocked(): boolean {
    return super.isLocked || !!this.#group?.readonly;
  }

  protected override get formValue(): string | null {
    return this.#group ? null : super.formValue;
  }

  /** Buttons that belong together have one error, which the last of them shows. */
  protected override get showsError(): boolean {
    return super.showsError && (this.validity.customError || this.#peers.at(-1) === this);
  }

  protected override get inputAttributes(): InputAttributes {
    const peers = this.#peers;
    const checked = (this.#group ?? this.#named)?.checkedRadio;
    const tabStop = checked?.isUsable ? checked : peers.find((peer) => peer.isUsable);
    return {
      ...super.inputAttributes,
      tabindex: tabStop === this ? 0 : -1,
      'aria-posinset': peers.indexOf(this) + 1,
      'aria-setsize': peers.length,
      // The radio role has neither.
      'aria-required': null,
      'aria-readonly': null,
    };
  }

  protected override reveal(isRevealed: boolean): void {
    super.reveal(isRevealed);
    const last = this.#peers.at(-1);
    if (last !== this) last?.reveal(isRevealed);
  }

  protected override holdsFocus(node: Node | null): boolean {
    return this.#peers.includes(node as MlRadio);
  }

  protected override restore(state: string | undefined): void {
    super.restore(state);
    this.#join();
  }

  protected findProblem(): Problem | undefined {
    const isMissing = this.#named?.isMissing;
    return isMissing ? { flag: 'valueMissing', textId: 'ml.invalid.choose' } : undefined;
  }

  protected override readInput(event: Event): void {
    this.checked = true;
    if (this.#group) event.stopImmediatePropagation();
  }

  protected onChange(): void {
    const group = this.#group;
    if (!group) return this.fire('change');
    // The page hears the group. A listener on the button itself is served too.
    for (const type of ['input', 'change']) this.dispatchEvent(new Event(type));
    group.announce();
  }

  get #group(): MlRadioGroup | undefined {
    const parent =
      this.closest('ml-radio-group') ?? (this.getRootNode() as Partial<ShadowRoot>).host;
    return parent && 'checkedRadio' in parent ? (parent as MlRadioGroup) : undefined;
  }

  /** The buttons that belong together, this one among them. */
  get #peers(): MlRadio[] {
    return (this.#group ?? this.#named)?.radios ?? [this];
  }

  /** Tells the others that this button has come or changed. */
  #join(): void {
    const group = this.#group;
    const named = group ? undefined : NamedRadios.for(this);
    if (named !== this.#named) this.#named?.remove(this);
    this.#named = named;
    named?.update(this);
    // A group knows all about the buttons that it makes from its items.
    if (group?.contains(this)) group.requestUpdate();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const ahead = this.matches(':dir(rtl)') ? 'ArrowLeft' : 'ArrowRight';
    const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey;
    if (!event.key.startsWith('Arrow') || !isPlain || event.composedPath()[0] !== this.input)
      return;
    event.preventDefault();
    const direction = event.key === 'ArrowDown' || event.key === ahead ? 1 : -1;
    const peers = this.#peers.filter((peer) => peer.isUsable && peer.checkVisibility());
    const next = peers.at((peers.indexOf(this) + direction) % peers.length);
    next?.focus();
    next?.click();
  }
}
