import { controls, isKitControl, type ControlElement } from './control-factory.js';
import { focusedWithin } from './focus.js';
import type { ControlValueType } from './property-handler.js';
import { isSameValue, snapshot } from './values.js';

/** How a line wants its control to look. */
interface ControlState {
  value: unknown;
  label: string;
  /** What a screen reader says after the label. */
  description: string;
  /** The note that the objects differ. It is empty if they do not. */
  ambiguity: string;
  isDisabled: boolean;
  isReadOnly: boolean;
}

interface ControlListener {
  commit(value: unknown): Promise<void>;
  /** The user is done with the control, so it can be drawn again. */
  settled(): void;
}

const NOTHING_SHOWN = Symbol();

/** Links a control to a line. It keeps values away from the user's draft, and commits that once. */
export class BoundControl {
  readonly valueType: ControlValueType;

  readonly #listener: ControlListener;
  readonly #listening = new AbortController();
  /** What the handler has set, which the line's state adds to but never undoes. */
  readonly #initial: Pick<ControlElement, 'disabled' | 'readOnly' | 'placeholder' | 'hint'>;
  /** The line's value when it was last put into the control. */
  #shown: unknown = NOTHING_SHOWN;
  /** The control's own value at that time or at the last commit. Only another one is an edit. */
  #committed: unknown;
  #isAmbiguous = false;
  #hasDraft = false;
  #pendingCommits = 0;

  constructor(
    readonly element: ControlElement,
    listener: ControlListener,
  ) {
    const { disabled, readOnly, placeholder, hint } = element;
    this.#initial = { disabled, readOnly, placeholder, hint };
    this.#listener = listener;
    this.valueType = controls.valueTypeOf(element);
    element.part.add('control');

    const { signal } = this.#listening;
    element.addEventListener('input', () => this.#beginDraft(), { signal, capture: true });
    element.addEventListener('change', () => void this.#commit(), { signal });
    element.addEventListener('focusout', (event) => this.#onFocusOut(event), { signal });
    element.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal });
  }

  /** Whether the control holds something of the user's that the objects do not have yet. */
  get isBusy(): boolean {
    return this.#pendingCommits > 0 || (this.#hasDraft && !!focusedWithin(this.element));
  }

  /** Whether the control says by itself that the objects differ. */
  get showsAmbiguity(): boolean {
    const { element } = this;
    const isField = 'placeholder' in element && !element.placeholderId;
    return isField && isKitControl(element) && this.valueType !== 'array';
  }

  draw(state: ControlState): void {
    const { element } = this;
    const initial = this.#initial;
    const isReadOnly = state.isReadOnly || !!initial.readOnly;
    const isDisabled = state.isDisabled || !!initial.disabled || (isReadOnly && !this.#canLock);

    if (element.ariaLabel !== state.label) element.ariaLabel = state.label;
    if (isKitControl(element)) element.hint = state.description || initial.hint;
    else element.setAttribute('aria-description', state.description);
    if ('disabled' in element) element.disabled = isDisabled;
    else element.inert = isDisabled;
    if (this.#canLock) element.readOnly = isReadOnly;
    this.#isAmbiguous = !!state.ambiguity;

    if (this.isBusy) return;
    if (this.showsAmbiguity) element.placeholder = state.ambiguity || initial.placeholder;
    if (this.valueType === 'boolean') element.indeterminate = this.#isAmbiguous;
    if (!isSameValue(state.value, this.#shown)) this.#show(state.value);
  }

  /** Leaves the element as the handler made it, which may use it again. */
  release(): void {
    this.#listening.abort();
    const { disabled, readOnly, placeholder, hint } = this.#initial;
    const { element } = this;
    if ('disabled' in element) element.disabled = disabled;
    if (this.#canLock) element.readOnly = readOnly;
    if (this.showsAmbiguity) element.placeholder = placeholder;
    if (isKitControl(element)) element.hint = hint;
  }

  /** Some native inputs have `readOnly` but ignore it. */
  get #canLock(): boolean {
    const { element } = this;
    return (
      'readOnly' in element &&
      !(element instanceof HTMLInputElement && /^(checkbox|color|range|file)$/.test(element.type))
    );
  }

  get #value(): unknown {
    const { value, checked } = this.element;
    if (this.valueType === 'boolean') return checked;
    if (this.valueType === 'number' && typeof value === 'string') return value ? +value : null;
    return value;
  }

  #show(value: unknown): void {
    const { element } = this;
    if (this.valueType === 'boolean') element.checked = !!value;
    // A colour input has no empty state, and warns of any value that is not a colour.
    else element.value = element.type === 'color' ? value || '#000000' : value;
    this.#shown = snapshot(value);
    this.#committed = snapshot(this.#value);
    this.#hasDraft = false;
  }

  #beginDraft(): void {
    if (this.element.readOnly) return;
    this.#hasDraft = true;
    // From here on an empty field means an empty value, and no longer that the objects differ.
    if (this.showsAmbiguity) this.element.placeholder = this.#initial.placeholder;
  }

  async #commit(): Promise<void> {
    // Text that does not parse, or is out of range, stays in the field with the field's own error.
    if (this.element.validity?.valid === false) {
      if (isKitControl(this.element)) this.element.dispatchEvent(new Event('invalid'));
      return;
    }
    const value = this.#value;
    const isEdit = (this.#isAmbiguous && this.#hasDraft) || !isSameValue(value, this.#committed);
    this.#hasDraft = false;
    if (isEdit) {
      this.#committed = snapshot(value);
      this.#pendingCommits++;
      await this.#listener.commit(value);
      this.#pendingCommits--;
      this.#shown = NOTHING_SHOWN;
    }
    this.#listener.settled();
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    if (this.#hasDraft && !this.element.contains(relatedTarget as Node | null)) void this.#commit();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    const [origin] = event.composedPath();
    const isInField = origin instanceof HTMLInputElement && origin.selectionStart !== null;
    // An ambiguous field is empty already, so deleting in it fires no `input`.
    const isDeletion = event.key === 'Backspace' || event.key === 'Delete';
    const takesText = isInField || origin instanceof HTMLTextAreaElement;
    if (this.#isAmbiguous && isDeletion && takesText) this.#beginDraft();

    if (event.key === 'Enter' && isInField) {
      if (this.#hasDraft) void this.#commit();
    } else if (event.key === 'Escape' && this.#hasDraft) this.#discardDraft();
    else return;
    // The key is used up, so a dialog around the inspector neither goes on nor closes.
    event.preventDefault();
  }

  #discardDraft(): void {
    if (isKitControl(this.element)) this.element.formResetCallback?.();
    this.#hasDraft = false;
    this.#shown = NOTHING_SHOWN;
    this.#listener.settled();
  }
}
