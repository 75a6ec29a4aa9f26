import { LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { DisposedError, NoSupportError } from '../errors.js';
import { upgradeProperties } from '../text/define.js';
import { LanguageController } from '../text/language-controller.js';
import { baseStyles } from '../theme/base-styles.js';
import { buttonStyles } from '../theme/button-styles.js';
import { DialogSteps, isStepElement } from './dialog-steps.js';
import { dialogStyles } from './dialog-styles.js';
import { renderDialog } from './dialog-view.js';
import type { GenericHandler } from './dispatch.js';
import { EventBindings } from './event-bindings.js';
import { MlCloseEvent } from './events.js';
import { isField, nameOf, readValues, writeValues, type DialogValues } from './fields.js';
import { focusContent, focusedElement, returnFocus } from './focus.js';
import { HandlerCalls } from './handler-calls.js';
import { Modal } from './modal.js';
import { ownElements } from './ownership.js';
import { listenForCommands, type Command } from './user-commands.js';

/** An object whose methods the dialog calls by name, as `method(dialog, event)`. */
export type DialogHandler =
  | (GenericHandler<MlDialog> &
      Record<string, (dialog: MlDialog, event: never, name: string) => unknown>)
  | object;

export interface DialogResult {
  /** Whether the user finished rather than cancelled. */
  ok: boolean;
  values: DialogValues;
}

const WATCHED_ATTRIBUTES = [
  'data-handler',
  'data-step',
  'data-dialog',
  'hidden',
  'when',
  'heading',
  'heading-id',
];
/** These can reach a new control before the observer has reported it. */
const EARLY_EVENTS = ['click', 'input', 'change', 'focus', 'keydown'];

/**
 * A dialog or wizard whose controls call the methods of a handler by name.
 *
 * @tagname ml-dialog
 * @slot - `<ml-step>` elements, and whatever shows on every step.
 * @slot actions - Beside the heading: a locale picker, for example.
 * @slot footer - Replaces the stock buttons.
 * @csspart dialog - The native `<dialog>`.
 * @csspart header - The row of the heading and the actions.
 * @csspart heading - The heading.
 * @csspart progress - The list of steps.
 * @csspart step - A step in that list.
 * @csspart body - The scrolling content.
 * @csspart error - The message of a handler that threw.
 * @csspart footer - The row of buttons.
 * @csspart button - Each stock button. It is also `cancel`, `back`, `next`, `finish` or `ok`.
 * @cssprop [--ml-dialog-width=36rem] - The width. An inline dialog fills its place by default.
 * @fires {MlStepChangeEvent} ml-step-change - Another step is shown.
 * @fires {MlCloseEvent} ml-close - The dialog has closed.
 * @fires {Event} ml-dispose - `dispose()` is about to remove the dialog.
 * @fires {MlErrorEvent} ml-error - A handler threw or does not exist.
 */
export class MlDialog extends LitElement {
  /** @internal */
  static override styles = [baseStyles, buttonStyles, dialogStyles];

  static {
    // The first step can be entered only once the dialog is drawn, which takes a second update.
    this.disableWarning?.('change-in-update');
  }

  /** The heading, which is also the dialog's accessible name. */
  @property() heading?: string;
  /** The text id of the heading. */
  @property({ attribute: 'heading-id' }) headingId?: string;
  /** Shows the dialog in the page instead of modally. It is then open from the start. */
  @property({ type: Boolean, reflect: true }) inline = false;
  /** Neither Escape nor a click on the backdrop closes the dialog. */
  @property({ type: Boolean }) locked = false;
  /** Leaves out the row of buttons. */
  @property({ type: Boolean, attribute: 'no-footer' }) noFooter = false;
  /** Has the dialog announced as an alert that needs an answer. */
  @property({ type: Boolean }) alert = false;
  /** The object whose methods `data-handler`, `when`, `enter` and `leave` name. */
  @property({ attribute: false }) handler: DialogHandler | null | undefined;

  readonly #texts = new LanguageController(this);
  readonly #calls = new HandlerCalls(this);
  readonly #steps = new DialogSteps(this, this.#calls, (isAssigned) =>
    this.#followStep(isAssigned),
  );
  readonly #observer = new MutationObserver(() => this.#readContent());
  readonly #bindings = new EventBindings(this, (...binding) => this.#callBound(...binding));

  /** Unset until the dialog is first opened or closed. */
  #isOpen: boolean | undefined;
  #isDisposed = false;
  /** The last click or submission that has called the handler. */
  #action: { event: Event; done: Promise<void> } | undefined;
  #modal: Modal | undefined;
  #opener: HTMLElement | null | undefined;
  #result: Promise<DialogResult> | undefined;
  #resolve: ((result: DialogResult) => void) | undefined;

  constructor() {
    super();
    listenForCommands(this, (command, cause) => this.#obey(command, cause));
    for (const type of EARLY_EVENTS) this.addEventListener(type, () => this.#catchUp(), true);
    for (const type of ['input', 'change'])
      this.addEventListener(type, () => this.#steps.reroute());
  }

  /** Whether the dialog is shown. Setting it executes or cancels the dialog. */
  @property({ type: Boolean, reflect: true })
  get open(): boolean {
    return !!this.#isOpen;
  }

  set open(open: boolean) {
    if (!open) this.endExecute(false);
    else if (this.hasUpdated && this.isConnected) void this.execute();
    else this.#isOpen = true;
  }

  /** The current step, from 1. Assigning it switches at once, without checks; 0 shows all. */
  @property({ type: Number })
  get step(): number {
    this.#catchUp();
    return this.#steps.number;
  }

  set step(step: number) {
    this.#readContent();
    const number = Number(step ?? 1);
    this.#steps.assign(number);
    if (!this.open || !this.hasUpdated) this.#steps.firstNumber = number;
  }

  /** The named controls' values, without those of skipped steps. Assigning it fills them in. */
  get values(): DialogValues {
    this.#catchUp();
    return readValues(this.#steps.fieldsOnRoute());
  }

  set values(values: DialogValues) {
    writeValues(ownElements(this).filter(isField), values);
    this.#steps.reroute();
  }

  /** Whether a handler's promise is pending. */
  get busy(): boolean {
    return this.#calls.isBusy;
  }

  /** Opens the dialog, and resolves when it closes or is removed. */
  execute(): Promise<DialogResult> {
    if (this.#isDisposed) return Promise.reject(new DisposedError('The dialog is disposed'));
    if (!this.isConnected)
      return Promise.reject(new NoSupportError('The dialog is not in the page'));
    if (this.#result) return this.#result;

    const result = (this.#result = new Promise((resolve) => (this.#resolve = resolve)));
    this.#isOpen = true;
    this.requestUpdate('open', false);
    this.performUpdate();
    return result;
  }

  /** Closes the dialog without checks. */
  endExecute(ok = false): void {
    const wasOpen = this.open;
    this.#isOpen = false;
    if (!wasOpen) return;
    // A modal dialog inside this one would go on blocking the page, unseen.
    for (const inner of this.querySelectorAll('ml-dialog')) if (!inner.inline) inner.open = false;
    const result = { ok, values: this.values };
    this.#steps.stop();
    this.#resolve?.(result);
    this.#result = this.#resolve = undefined;
    this.requestUpdate('open', true);
    this.#hide();
    this.dispatchEvent(new MlCloseEvent(ok, result.values));
  }

  /** Goes on if the step is valid and its `leave` handler agrees. Resolves to whether it moved. */
  next(): Promise<boolean> {
    this.#readContent();
    return this.#steps.flow.next();
  }

  /** Goes to the step before, without checks. Resolves to whether it moved. */
  back(): Promise<boolean> {
    this.#readContent();
    return this.#steps.flow.goTo(this.#steps.flow.preceding);
  }

  /** Goes to a step, forward through the checks of each on the way. Resolves to whether it arrived. */
  goTo(numberOrName: number | string): Promise<boolean> {
    this.#readContent();
    return this.#steps.flow.goTo(this.#steps.find(numberOrName));
  }

  /** The element with this `name`, else with this `id`. A control wins over a step of its name. */
  getControl<T extends HTMLElement = HTMLElement>(name: string): T | null {
    const elements = ownElements(this);
    const named = elements.filter((element) => name && nameOf(element) === name);
    const control =
      named.find((element) => element.localName !== 'ml-step') ??
      elements.find((element) => name && element.id === name);
    return (control ?? named[0] ?? null) as T | null;
  }

  /** Cancels the dialog and removes it from the page for good. */
  dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.endExecute(false);
    this.dispatchEvent(new Event('ml-dispose'));
    this.handler = undefined;
    this.remove();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, {
      subtree: true,
      childList: true,
      attributeFilter: WATCHED_ATTRIBUTES,
    });
    this.#readContent();
    upgradeProperties<MlDialog>(this, ['values']);
    if (this.inline) this.#isOpen ??= true;
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An inline dialog that nobody waits for is ordinary content, and can be moved.
    if (!this.inline || this.#result) this.endExecute(false);
    this.#observer.disconnect();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (this.inline) this.#isOpen ??= true;
    if (changed.has('handler')) this.#readContent();
  }

  protected override render(): TemplateResult {
    return renderDialog(this, this.#steps, this.#texts, this.#calls.failure);
  }

  protected override updated(): void {
    this.toggleAttribute('open', this.open);
    if (!this.open || !this.isConnected) return;
    const isModal = !!this.#modal;
    const isShown = this.#native!.open || isModal;
    if (isShown && isModal !== this.inline) return;
    this.#hide();
    if (!this.inline || this.#result) this.#opener = focusedElement();
    if (this.inline) this.#native!.open = true;
    else this.#modal = new Modal(this.#native!, this);
    if (!isShown) this.#begin();
  }

  get #native(): HTMLDialogElement | null | undefined {
    return this.shadowRoot?.querySelector('dialog');
  }

  #begin(): void {
    this.#readContent();
    this.#steps.start();
    // An inline dialog that merely appears with its page must not take the focus.
    if (this.#opener !== undefined) this.#focusSoon(false);
  }

  #hide(): void {
    this.#modal?.close();
    this.#native?.removeAttribute('open');
    returnFocus(this, this.#opener);
    this.#modal = this.#opener = undefined;
  }

  #readContent(): void {
    this.#observer.takeRecords();
    this.#bindings.update();
    this.#steps.read();
  }

  #catchUp(): void {
    if (this.#observer.takeRecords().length) this.#readContent();
  }

  #followStep(isAssigned: boolean): void {
    // Code that assigns `step` leaves the focus alone, unless that has just been hidden.
    const hasLostFocus = this.matches(':focus-within') && !focusedElement()?.checkVisibility();
    if (this.open && this.hasUpdated && (hasLostFocus || !isAssigned)) this.#focusSoon(true);
  }

  #focusSoon(isStepChange: boolean): void {
    const { current } = this.#steps.flow;
    const focus = (): void => {
      if (!this.open || current !== this.#steps.flow.current) return;
      focusContent(this, isStepChange, isStepElement(current) ? current : undefined);
    };
    focus();
    // Controls that were added just now can take the focus only once they have rendered.
    const first = focusedElement();
    void this.updateComplete.then(() => focusedElement() === first && focus());
  }

  #callBound(name: string, event: Event, element: Element): void {
    const isAction = event.type === 'click' || event.type === 'submit';
    if (isAction && this.busy) return;
    if (isAction) this.#calls.clearFailure();
    const done = this.#calls.run(name, event, element).then(() => this.#steps.reroute());
    if (isAction) this.#action = { event, done };
  }

  async #obey(command: Command, cause: Event): Promise<void> {
    if (command === 'cancel') return this.endExecute(false);
    const { flow } = this.#steps;
    const { run, route: knownRoute } = flow;
    // A button with a handler of its own gives its command once that has succeeded.
    if (cause === this.#action?.event) {
      if (this.busy) await this.#action.done;
      if (this.#calls.failure) return;
    }
    if (this.busy || !this.open || run !== flow.run) return;

    this.#readContent();
    const isFinish = command === 'ok' || (command === 'forward' && flow.following === undefined);
    if (!isFinish) await (command === 'back' ? this.back() : this.next());
    else if (await this.#steps.finish(knownRoute)) this.endExecute(true);
  }
}
