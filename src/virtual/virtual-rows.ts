import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { ScrollWindow } from './scroll-window.js';

/** Rows drawn beyond each edge, which cover what scrolls in before the next frame. */
const MARGIN = 4;

/** The list that a {@link VirtualRows} shows. A row keeps its element for as long as it is drawn. */
export interface RowSource<Key> {
  /** Whether `draw` can take the element that another row has left, which is faster. */
  reusesElements?: boolean;
  count(): number;
  keyAt(index: number): Key;
  /** Gives -1 for a row that is gone. */
  indexOf(key: Key): number;
  /** The row with the tab stop, or -1. It stays drawn when it is out of view. */
  activeIndex(): number;
  /** Sets a row's attributes and content, when it appears and after each update of the host. */
  draw(element: HTMLElement, key: Key, index: number): void;
  /** The row with the focus is about to go. The others are in place and can take it. */
  rescueFocus?(): void;
}

interface DrawnRow {
  element: HTMLElement;
  index: number;
}

/**
 * Draws the rows that are in view, and holds them still when rows above them come or go.
 * The host adopts `virtualStyles` and always renders this, leaving the body empty:
 *
 * ```html
 * <div class="virtual-scroller">
 *   <!-- a sticky header, if any -->
 *   <div class="virtual-body"></div>
 * </div>
 * ```
 */
export class VirtualRows<Key> implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  readonly #source: RowSource<Key>;
  readonly #window = new ScrollWindow();
  #drawn = new Map<Key, DrawnRow>();
  /** `gauge` is an empty row that tells the row height. */
  #parts: Record<'scroller' | 'body' | 'gauge', HTMLElement> | undefined;
  #observer: ResizeObserver | undefined;
  /** The scrollbar as last seen. Engines round it, so it may differ from the one asked for. */
  #seenScrollTop = 0;
  #keyToReveal: Key | undefined;

  constructor(host: ReactiveControllerHost & Element, source: RowSource<Key>) {
    this.#host = host;
    this.#source = source;
    host.addController(this);
  }

  /** How many rows Page Up and Page Down move. */
  get pageSize(): number {
    const { viewport, rowHeight } = this.#window;
    return Math.max(Math.floor(viewport / rowHeight) - 1, 1) || 1;
  }

  elementOf(key: Key): HTMLElement | undefined {
    return this.#drawn.get(key)?.element;
  }

  /** The key of the row in which an event happened. */
  keyOf(event: Event): Key | undefined {
    const path = event.composedPath();
    return [...this.#drawn].find(([, { element }]) => path.includes(element))?.[0];
  }

  /** Scrolls a row into view with the host's next update, or once the host is visible. */
  reveal(key: Key): void {
    this.#keyToReveal = key;
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    // Leaving the page resets the scrollbar. Like a hidden list, this one gets it back later.
    this.#window.viewport = 0;
  }

  hostUpdated(): void {
    const { scroller, gauge } = (this.#parts ??= this.#findParts());
    if (!this.#observer && this.#host.isConnected) {
      this.#observer = new ResizeObserver(() => this.#refresh(false));
      for (const element of [scroller, gauge]) {
        this.#observer.observe(element, { box: 'border-box' });
      }
    }
    this.#refresh(true);
  }

  #findParts(): Record<'scroller' | 'body' | 'gauge', HTMLElement> {
    const scroller = this.#host.shadowRoot!.querySelector<HTMLElement>('.virtual-scroller')!;
    const body = scroller.querySelector<HTMLElement>('.virtual-body')!;
    const gauge = body.appendChild(document.createElement('div'));
    gauge.style.cssText = 'inline-size: 0; visibility: hidden';
    scroller.addEventListener('scroll', () => this.#refresh(false));
    return { scroller, body, gauge };
  }

  #refresh(isRedraw: boolean): void {
    const { scroller } = this.#parts!;
    const view = this.#window;
    const wasVisible = view.viewport > 0;
    if (wasVisible && scroller.clientHeight && scroller.scrollTop !== this.#seenScrollTop) {
      view.follow((this.#seenScrollTop = scroller.scrollTop));
    }

    this.#measure();
    if (view.viewport > 0) {
      const index = this.#keyToReveal === undefined ? -1 : this.#source.indexOf(this.#keyToReveal);
      this.#keyToReveal = undefined;
      if (index >= 0) view.reveal(index);
      // Any write would stop a smooth scroll that is under way.
      if (Math.abs(scroller.scrollTop - view.scrollTop) >= 1) scroller.scrollTop = view.scrollTop;
      this.#seenScrollTop = scroller.scrollTop;
    }
    this.#draw(isRedraw);
  }

  /** Takes in the list's present sizes, so that the same rows stay in view. */
  #measure(): void {
    const { scroller, body, gauge } = this.#parts!;
    const view = this.#window;
    const { count, rowHeight, viewport, offset } = view;
    const shift = offset > 0 ? this.#shiftOfRowsInView() : 0;

    view.count = this.#source.count();
    // Unlike the bounding box, this is not affected by an opening dialog's transform.
    view.rowHeight = parseFloat(getComputedStyle(gauge).height) || rowHeight;
    body.style.height = `${view.extent}px`;
    view.viewport = Math.max(scroller.clientHeight - body.offsetTop, 0);

    const isResized = view.rowHeight !== rowHeight || view.viewport !== viewport;
    if (shift || isResized || view.count !== count) {
      view.moveTo(offset && (offset / rowHeight + shift) * view.rowHeight);
    }
  }

  /** By how many places the rows in view have moved: the least, so one that left does not count. */
  #shiftOfRowsInView(): number {
    const [start, end] = this.#window.range();
    const count = this.#source.count();
    let least = Infinity;
    for (const [key, { index }] of this.#drawn) {
      if (index < start || index >= end) continue;
      if (index < count && this.#source.keyAt(index) === key) return 0;
      const newIndex = this.#source.indexOf(key);
      if (newIndex >= 0 && Math.abs(newIndex - index) < Math.abs(least)) least = newIndex - index;
    }
    return least === Infinity ? 0 : least;
  }

  #indexesToDraw(): number[] {
    const [start, end] = this.#window.range(MARGIN);
    const indexes = Array.from({ length: end - start }, (_, i) => start + i);
    const active = this.#source.activeIndex();
    if (active >= end) indexes.push(active);
    else if (active >= 0 && active < start) indexes.unshift(active);
    return indexes;
  }

  #draw(isRedraw: boolean): void {
    const focused = this.#host.shadowRoot!.activeElement;
    const previous = this.#drawn;
    const wanted = new Map(this.#indexesToDraw().map((i) => [this.#source.keyAt(i), i]));
    const unwanted = [...previous].flatMap(([key, row]) => (wanted.has(key) ? [] : row.element));
    const leaving = unwanted.find((element) => element.contains(focused));
    const spare = unwanted.filter((element) => element !== leaving);

    this.#drawn = new Map();
    for (const [key, index] of wanted) {
      const row = previous.get(key);
      const element =
        row?.element ||
        (this.#source.reusesElements && spare.shift()) ||
        document.createElement('div');
      this.#drawn.set(key, { element, index });
      element.style.top = `${this.#window.topOf(index)}px`;
      if (isRedraw || row?.index !== index) this.#source.draw(element, key, index);
    }

    for (const element of spare) element.remove();
    this.#putInOrder(focused);
    if (leaving) this.#source.rescueFocus?.();
    leaving?.remove();
  }

  /** Moving an element takes its focus, so the others are arranged around the focused one. */
  #putInOrder(focused: Element | null): void {
    const elements = [...this.#drawn.values()].map(({ element }) => element);
    const pivot = elements.findIndex((element) => element.contains(focused));
    for (let i = pivot - 1; i >= 0; i--) {
      if (elements[i]!.nextSibling !== elements[i + 1]) elements[i + 1]!.before(elements[i]!);
    }
    for (let i = pivot + 1; i < elements.length; i++) {
      const before = elements[i - 1] ?? this.#parts!.gauge;
      if (before.nextSibling !== elements[i]) before.after(elements[i]!);
    }
  }
}
