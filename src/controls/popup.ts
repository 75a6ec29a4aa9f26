import type { ReactiveController, ReactiveControllerHost } from 'lit';

const GAP = 4;

/**
 * Shows the host's `[popover]` below its field, or above if there is more room. In the top layer,
 * no scrolling dialog can clip it.
 */
export class Popup implements ReactiveController {
  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #isWanted: () => boolean;
  #whileOpen: AbortController | undefined;

  constructor(host: ReactiveControllerHost & HTMLElement, isWanted: () => boolean) {
    this.#host = host;
    this.#isWanted = isWanted;
    host.addController(this);
  }

  hostUpdated(): void {
    this.hostDisconnected();
    if (!this.#host.isConnected) return;
    const isOpen = this.#isWanted();
    this.#find('[popover]').togglePopover(isOpen);
    if (!isOpen) return;
    const { signal } = (this.#whileOpen = new AbortController());
    // Scrolling is not heard outside its shadow root, as that of a dialog's body.
    requestAnimationFrame(() => this.#follow(signal));
    this.#place();
  }

  hostDisconnected(): void {
    this.#whileOpen?.abort();
  }

  #follow(signal: AbortSignal): void {
    if (signal.aborted) return;
    this.#place();
    requestAnimationFrame(() => this.#follow(signal));
  }

  #place(): void {
    const popup = this.#find('[popover]');
    const { left, top, bottom, width } = this.#find('.field').getBoundingClientRect();
    const { style } = popup;
    const roomBelow = innerHeight - bottom;
    const isAbove = popup.scrollHeight > roomBelow && top > roomBelow;
    style.setProperty('--_room', `${(isAbove ? top : roomBelow) - 2 * GAP}px`);
    style.width = `${width}px`;
    style.left = `${left}px`;
    style.top = `${isAbove ? top - popup.offsetHeight - GAP : bottom + GAP}px`;
  }

  #find(selector: string): HTMLElement {
    return this.#host.shadowRoot!.querySelector(selector)!;
  }
}
