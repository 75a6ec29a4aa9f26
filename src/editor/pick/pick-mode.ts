import { focusedElement } from '../../dialog/focus.js';
import { managerAt } from '../../text/context.js';
import type { EditorContext } from '../editor-context.js';
import { topModal } from './flat-tree.js';
import { PickBar } from './pick-bar.js';
import { TextFinder, type Target } from './text-finder.js';

/** None of these may reach the page, or a pick would also press a button or close a dialog. */
const POINTER_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'] as const;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function isOnDisabledControl(event: Event): boolean {
  const elements = event.composedPath().filter((node) => node instanceof Element);
  return elements.some((element) => element.matches(':disabled:not(fieldset)'));
}

/** One round of picking a text on the page, by pointer or keyboard. */
export class PickMode {
  readonly #editor: EditorContext;
  readonly #onEnd: (id?: string) => void;
  readonly #finder: TextFinder;
  readonly #bar: PickBar;
  readonly #listeners = new AbortController();
  readonly #opener = focusedElement();
  #target: Target | undefined;

  /** @param onEnd Gets the id that was picked, or none if the user cancelled. */
  constructor(editor: EditorContext, onEnd: (id?: string) => void) {
    this.#editor = editor;
    this.#onEnd = onEnd;
    this.#bar = new PickBar(editor.words, () => onEnd());
    this.#finder = new TextFinder(
      editor.session.model.table,
      (element) => element === editor.host || element === this.#bar.element,
    );

    const options = { capture: true, signal: this.#listeners.signal };
    for (const type of POINTER_EVENTS) window.addEventListener(type, this.#onPointer, options);
    window.addEventListener('pointermove', this.#onPointerMove, options);
    window.addEventListener('keydown', this.#onKeyDown, options);
    window.addEventListener('scroll', () => this.draw(), options);
    // A dialog has opened or closed. It is left to finish moving the focus first.
    window.addEventListener('focusin', () => queueMicrotask(() => this.draw()), options);
    this.draw();
  }

  draw(): void {
    if (this.#listeners.signal.aborted) return;
    const target = this.#target?.element.isConnected ? this.#target : undefined;
    this.#bar.show(target, target ? managerAt(target.element).getTextByID(target.id) : '');
  }

  close(): void {
    this.#listeners.abort();
    const modal = topModal() as HTMLElement | undefined;
    const hasFocus = !!this.#bar.element.shadowRoot!.activeElement;
    this.#bar.element.remove();
    if (!hasFocus) return;
    this.#opener?.focus({ preventScroll: true });
    if (focusedElement() !== this.#opener) modal?.focus();
  }

  #elementOf(event: Event): Element {
    return event.composedPath().find((node) => node instanceof Element) ?? document.body;
  }

  readonly #onPointerMove = (event: PointerEvent): void => {
    this.#target = event.shiftKey ? undefined : this.#finder.at(this.#elementOf(event));
    this.draw();
  };

  readonly #onPointer = (event: MouseEvent): void => {
    const path = event.composedPath();
    if (event.shiftKey || path.includes(this.#bar.element)) return;
    // Reaching for the editor means that the user is done here. Its own button toggles.
    if (path.includes(this.#editor.host)) {
      const isToggle = path.some((node) => node instanceof Element && node.ariaPressed === 'true');
      if (event.type === 'pointerdown' && !isToggle) this.#onEnd();
      return;
    }
    swallow(event);
    // A disabled control gets no click.
    if (event.type !== (isOnDisabledControl(event) ? 'pointerup' : 'click')) return;
    const target = this.#finder.at(this.#elementOf(event));
    if (target) this.#onEnd(target.id);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const forward = this.#editor.host.matches(':dir(rtl)') ? -1 : 1;
    const steps: Partial<Record<string, number>> = {
      Tab: event.shiftKey ? -1 : 1,
      ArrowDown: 1,
      ArrowUp: -1,
      ArrowRight: forward,
      ArrowLeft: -forward,
      Home: -Infinity,
      End: Infinity,
    };
    // WebKitGTK has no name for Tab while Shift is down.
    const step = steps[event.code === 'Tab' ? 'Tab' : event.key];
    const isPick = event.key === 'Enter' || event.key === ' ';
    const isCancel = event.key === 'Escape' || event.key === 'F8';
    if (step === undefined && !isPick && !isCancel) return;
    swallow(event);
    if (step !== undefined) this.#move(step);
    else if (event.repeat) return;
    else if (isCancel) this.#onEnd();
    else if (this.#target) this.#onEnd(this.#target.id);
  };

  /** Steps go round. An infinite one goes to that end. */
  #move(step: number): void {
    const targets = [...this.#finder.within(topModal() ?? document.body)];
    const index = targets.findIndex(
      ({ id, element }) => id === this.#target?.id && element === this.#target.element,
    );
    if (!Number.isFinite(step)) this.#target = targets.at(step < 0 ? 0 : -1);
    else if (index < 0) this.#target = targets.at(step < 0 ? -1 : 0);
    else this.#target = targets.at((index + step) % targets.length);
    this.#target?.element.scrollIntoView({ block: 'center', inline: 'nearest' });
    this.draw();
  }
}
