import type { PropertyValues, ReactiveElement } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Checkable } from './checkable.js';
import type { InputAttributes } from './control.js';
import type { MlRadioGroup } from './ml-radio-group.js';
import type { Problem } from './values/problem.js';

const stale = new Set<ReactiveElement>();

/** Buttons mostly come and go many at a time, and each of the others need hear of it only once. */
function refreshSoon(elements: ReactiveElement[]): void {
  if (!stale.size) {
    queueMicrotask(() => {
      for (const each of stale) if (stale.delete(each) && each.isConnected) each.requestUpdate();
    });
  }
  for (const element of elements) stale.add(element);
}

/**
 * A radio button. In an `<ml-radio-group>` the group holds the value. Without one, the buttons of
 * the same `name` and form belong together, as in HTML.
 *
 * @tagname ml-radio
 */
export class MlRadio extends Checkable {
  /** Always `radio`. */
  type = 'radio';

  /** The buttons that this one belonged with when it last joined them. */
  #knownPeers: MlRadio[] = [];
  #knownGroup: MlRadioGroup | undefined;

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
    return !this.isDisabled;
  }

  /** @internal */
  redraw(): void {
    this.requestUpdate();
    this.performUpdateIfShown();
  }

  /** @internal */
  override connectedCallback(): void {
    this.#knownGroup = this.#group;
    this.#knownGroup?.forgetRadios();
    super.connectedCallback();
    if (this.#knownGroup && !this.checked) refreshSoon([this.#knownGroup]);
    else this.#join(this.checked);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#knownGroup?.forgetRadios();
    refreshSoon(this.#knownPeers);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (this.hasUpdated) this.#join();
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
    const group = this.#group;
    const checked = group ? group.checkedRadio : peers.find((peer) => peer.wantsCheck);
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
    const peers = this.#group || this.checked ? [] : this.#peers;
    const isMissing = peers.some((peer) => peer.required) && !peers.some((peer) => peer.checked);
    return isMissing ? { flag: 'valueMissing', textId: 'ml.invalid.choose' } : undefined;
  }

  protected override readInput(event: Event): void {
    this.checked = true;
    if (this.#group) event.stopImmediatePropagation();
  }

  protected override update(changed: PropertyValues): void {
    if (changed.get('value') !== undefined && this.#group) this.#join();
    super.update(changed);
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
    const group = this.#group;
    if (group) return group.radios;
    if (!this.name || !this.parentNode) return [this];
    const { form } = this;
    const named = (this.getRootNode() as ParentNode).querySelectorAll(
      `ml-radio[name="${CSS.escape(this.name)}"]`,
    );
    return [...named].filter(
      (peer): peer is MlRadio => #knownPeers in peer && peer.form === form && !peer.#knownGroup,
    );
  }

  /** Tells the others that this button has come or changed. */
  #join(isUrgent = true): void {
    const group = this.#group;
    // A group knows all about the buttons that it makes from its items.
    if (group) return group.contains(this) ? group.requestUpdate() : undefined;
    const peers = this.#peers;
    if (this.checked) {
      for (const peer of peers) if (peer !== this && peer.checked) peer.ownChecked = false;
    }
    refreshSoon([...peers, ...this.#knownPeers]);
    for (const peer of peers) {
      peer.#knownPeers = peers;
      if (isUrgent) peer.requestUpdate();
    }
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
