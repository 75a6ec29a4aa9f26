import type { LitElement, ReactiveController } from 'lit';
import type { LanguageController } from '../text/language-controller.js';
import { VirtualRows } from '../virtual/virtual-rows.js';
import { RowView } from './row-view.js';
import { TreeCommands, type TreeState } from './tree-commands.js';
import { isBranch, type TreeNode } from './tree-node.js';

type Host = LitElement & { readonly disabled: boolean };

const isWithin = (event: Event, selector: string): boolean =>
  !!(event.target as Element).closest(selector);

/** Ties a tree's state to its shadow root: draws the rows, keeps the focus and takes input. */
export class TreeView implements ReactiveController {
  readonly rowView: RowView;

  readonly #host: Host;
  readonly #state: TreeState;
  readonly #virtual: VirtualRows<TreeNode>;
  readonly #commands: TreeCommands;
  #isMovingFocus = false;
  /** After a key, the page too has to scroll if the cursor is beyond its edge. */
  #wasKeyPressed = false;

  constructor(host: Host, state: TreeState, getTexts: () => LanguageController) {
    const { rows, cursor } = (this.#state = state);
    this.#host = host;
    this.rowView = new RowView(state, getTexts);
    this.#virtual = new VirtualRows(host, {
      reusesElements: true,
      count: () => rows.list.length,
      keyAt: (index) => rows.list.at(index)!,
      indexOf: (node) => rows.list.indexOf(node),
      activeIndex: () => cursor.index,
      draw: (row, node) => {
        this.rowView.draw(row, node, host.disabled);
        this.loadIfNeeded(node);
      },
      rescueFocus: () => this.#focusCursor(),
    });
    this.#commands = new TreeCommands(state, {
      locale: () => getTexts().locale,
      isRightToLeft: () => getComputedStyle(host).direction === 'rtl',
      pageSize: () => this.#virtual.pageSize,
      labelOf: (node) => this.rowView.labelOf(node),
      emit: (event) => host.dispatchEvent(event),
    });
    host.addController(this);
  }

  reveal(node: TreeNode | undefined): void {
    if (node) this.#virtual.reveal(node);
  }

  focus(options?: FocusOptions): void {
    if (!options?.preventScroll) this.reveal(this.#state.cursor.node);
    this.#focusCursor();
  }

  /** For a node that is expanded from the start. It waits, as a loader may edit the model. */
  loadIfNeeded(node: TreeNode): void {
    const { expansion } = this.#state;
    if (!expansion.needsLoad(node)) return;
    queueMicrotask(() => expansion.needsLoad(node) && expansion.expand(node));
  }

  hostUpdated(): void {
    const root = this.#host.shadowRoot!;
    if (!this.#host.hasUpdated) this.#listen(root);
    if (root.activeElement?.closest('.virtual-scroller')) this.#focusCursor();
    if (this.#wasKeyPressed) this.#cursorRow?.scrollIntoView({ block: 'nearest' });
    this.#wasKeyPressed = false;
  }

  get #cursorRow(): HTMLElement | undefined {
    const { node } = this.#state.cursor;
    return node && this.#virtual.elementOf(node);
  }

  get #scroller(): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.querySelector('.virtual-scroller');
  }

  #focusCursor(): void {
    this.#isMovingFocus = true;
    (this.#cursorRow ?? this.#scroller)?.focus({ preventScroll: true });
    this.#isMovingFocus = false;
  }

  #listen(root: ShadowRoot): void {
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type], node: TreeNode | undefined) => void,
    ): void =>
      root.addEventListener(type, (event) => {
        if (this.#host.disabled) return;
        listener.call(this, event as HTMLElementEventMap[Type], this.#virtual.keyOf(event));
      });

    on('keydown', this.#onKeyDown);
    on('click', this.#onClick);
    on('dblclick', this.#onDoubleClick);
    on('focusin', this.#onFocusIn);
    on('pointerover', showCutText);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || !isWithin(event, '[role=tree]')) return;
    // Windows reports AltGr, which types letters, as Ctrl and Alt.
    const isAltGraph = event.getModifierState('AltGraph');
    if (event.altKey && !isAltGraph) return;
    const { key, code, timeStamp, shiftKey, metaKey } = event;
    const ctrlKey = event.ctrlKey && !isAltGraph;
    if (!this.#commands.press({ key, code, timeStamp, shiftKey, metaKey, ctrlKey })) return;
    event.preventDefault();
    this.#wasKeyPressed = true;
    this.reveal(this.#state.cursor.node);
  }

  #onClick(event: MouseEvent, node: TreeNode | undefined): void {
    const { rows, cursor, expansion } = this.#state;
    const isRetry = isWithin(event, '.retry');
    if (!node && !isRetry) return;
    if (node) cursor.moveTo(node);
    this.#focusCursor();
    this.#host.requestUpdate();

    if (isRetry || !node) expansion.expand(node ?? rows.root!);
    else if (isBranch(node) && isWithin(event, '.toggle')) expansion.toggle(node);
    else this.#commands.click(node, event);
  }

  #onDoubleClick(event: MouseEvent, node: TreeNode | undefined): void {
    // With a modifier, two quick clicks are two changes of the selection.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (!node || (isBranch(node) && isWithin(event, '.toggle, .status'))) return;
    this.#commands.activate(node);
  }

  #onFocusIn(event: FocusEvent, node: TreeNode | undefined): void {
    if (this.#isMovingFocus) return;
    if (node) this.#state.cursor.moveTo(node);
    // Without a related target, it may be the window that has come back.
    const isByTab = event.relatedTarget && (event.target as Element).matches(':focus-visible');
    if (isByTab) this.reveal(node);
    this.#host.requestUpdate();
  }
}

/** Gives a text that does not fit its row a tooltip. */
function showCutText({ target }: Event): void {
  if (!(target instanceof HTMLElement) || !target.matches('.label, .message')) return;
  target.title = target.scrollWidth > target.clientWidth ? target.textContent : '';
}
