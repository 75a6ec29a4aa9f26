import { sharedState } from '../text/shared-state.js';

const stack = sharedState<Modal[]>('modals', () => []);

interface ModalHost {
  readonly locked: boolean;
  endExecute(ok: boolean): void;
}

/** Keeps a native `<dialog>` modal, and tells which of the user's gestures mean "cancel". */
export class Modal {
  readonly #element: HTMLDialogElement;
  readonly #host: ModalHost;
  readonly #listeners = new AbortController();

  constructor(element: HTMLDialogElement, host: ModalHost) {
    this.#element = element;
    this.#host = host;
    const options = { signal: this.#listeners.signal };

    let isPressOutside = false;
    element.addEventListener(
      'pointerdown',
      (event) => (isPressOutside = this.#isOutside(event)),
      options,
    );
    element.addEventListener(
      'click',
      (event) => isPressOutside && this.#isOutside(event) && this.#dismiss(),
      options,
    );
    element.addEventListener('cancel', (event) => this.#onCancel(event), options);
    element.addEventListener('close', () => this.#onForcedClose(), options);
    window.addEventListener('keydown', (event) => this.#onKeyDown(event), options);

    stack.push(this);
    element.showModal();
  }

  close(): void {
    this.#listeners.abort();
    stack.splice(stack.indexOf(this), 1);
    this.#element.close();
  }

  #dismiss(): void {
    if (!this.#host.locked) this.#host.endExecute(false);
  }

  #isOutside({ target, clientX: x, clientY: y }: MouseEvent): boolean {
    const { left, right, top, bottom } = this.#element.getBoundingClientRect();
    return target === this.#element && (x < left || x > right || y < top || y > bottom);
  }

  /**
   * Left to the browser, a second Escape closes even a dialog that refused the first, and one
   * Escape closes all dialogs that were opened without a click in between.
   */
  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const isModal = (node: EventTarget): boolean =>
      node instanceof Element && node.matches(':modal');
    const isTop =
      stack.at(-1) === this &&
      (event.composedPath().find(isModal) ?? this.#element) === this.#element;
    const popover = '[popover]:not([popover=manual]):popover-open';
    if (!isTop || (event.target as Element).ownerDocument?.querySelector(popover)) return;
    event.preventDefault();
    if (!event.repeat) this.#dismiss();
  }

  /** Other close requests, such as Android's back gesture. A file input fires `cancel` too. */
  #onCancel(event: Event): void {
    if (event.target !== this.#element) return;
    event.preventDefault();
    this.#dismiss();
  }

  #onForcedClose(): void {
    if (this.#element.open) return;
    if (this.#host.locked) this.#element.showModal();
    else this.#dismiss();
  }
}
