import { clamp } from '../virtual/scroll-window.js';
import { MlTreeEvent } from './events.js';
import type { TreeCursor } from './tree-cursor.js';
import type { TreeExpansion } from './tree-expansion.js';
import type { TreeNode } from './tree-node.js';
import type { TreeRows } from './tree-rows.js';
import type { TreeSelection } from './tree-selection.js';
import { TypeAhead } from './type-ahead.js';

export interface Modifiers {
  shiftKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
}

export interface Keystroke extends Modifiers {
  key: string;
  code: string;
  timeStamp: number;
}

/** The state that commands work on. */
export interface TreeState {
  rows: TreeRows;
  cursor: TreeCursor;
  selection: TreeSelection;
  expansion: TreeExpansion;
}

/** What commands need to know of how the tree is shown. */
export interface CommandHost {
  locale(): string;
  isRightToLeft(): boolean;
  pageSize(): number;
  labelOf(node: TreeNode): string;
  emit(event: Event): boolean;
}

const hasControl = ({ ctrlKey, metaKey }: Modifiers): boolean => ctrlKey || metaKey;

const isCharacter = (key: string): boolean => [...key].length === 1;

/** What keys and clicks do, after the ARIA tree pattern. */
export class TreeCommands {
  readonly #state: TreeState;
  readonly #host: CommandHost;
  readonly #typeAhead = new TypeAhead();

  constructor(state: TreeState, host: CommandHost) {
    this.#state = state;
    this.#host = host;
  }

  click(node: TreeNode, modifiers: Modifiers): void {
    const { cursor, selection } = this.#state;
    this.#typeAhead.reset();
    cursor.moveTo(node);
    if (modifiers.shiftKey) selection.selectUpTo(node, hasControl(modifiers));
    else if (hasControl(modifiers)) selection.toggle(node);
    else selection.selectOnly(node);
  }

  activate(node: TreeNode): void {
    const { selection, expansion } = this.#state;
    if (!selection.has(node)) selection.selectOnly(node);
    const event = new MlTreeEvent('ml-activate', node, { cancelable: true });
    if (this.#host.emit(event)) expansion.toggle(node);
  }

  /** Gives whether the key means something to a tree. */
  press(stroke: Keystroke): boolean {
    const { node } = this.#state.cursor;
    if (!node) return false;
    if (this.#search(stroke)) return true;
    const command = this.#commandFor(stroke, node);
    if (command) this.#typeAhead.reset();
    command?.();
    return !!command;
  }

  #commandFor(stroke: Keystroke, node: TreeNode): (() => void) | undefined {
    const { rows, cursor, selection, expansion } = this.#state;
    const goToRow = (index: number) => (): void =>
      this.#goTo(rows.list.at(clamp(index, 0, rows.list.length - 1)), stroke);

    switch (stroke.key) {
      case 'ArrowDown':
        return goToRow(cursor.index + 1);
      case 'ArrowUp':
        return goToRow(cursor.index - 1);
      case 'PageDown':
        return goToRow(cursor.index + this.#host.pageSize());
      case 'PageUp':
        return goToRow(cursor.index - this.#host.pageSize());
      case 'Home':
        return goToRow(0);
      case 'End':
        return goToRow(Infinity);
      case 'ArrowLeft':
      case 'ArrowRight':
        return (stroke.key === 'ArrowLeft') === this.#host.isRightToLeft()
          ? () => this.#goIn(node, stroke)
          : () => this.#goOut(node, stroke);
      case 'Enter':
        return () => this.activate(node);
      case ' ':
        return () => (stroke.shiftKey ? selection.selectUpTo(node, true) : selection.toggle(node));
      case '*':
        return () => {
          for (const sibling of [...(node.getParent()?.children ?? [node])])
            expansion.expand(sibling);
        };
      default:
        return isSelectAll(stroke) && selection.mode === 'multiple'
          ? () => selection.selectAll(node)
          : undefined;
    }
  }

  /** Gives whether the key went into a search by label. */
  #search(stroke: Keystroke): boolean {
    const { rows, cursor } = this.#state;
    const { key, timeStamp } = stroke;
    if (!isCharacter(key) || key === '*' || hasControl(stroke)) return false;
    if (key === ' ' && !this.#typeAhead.isUnderWay(timeStamp)) return false;

    const { list } = rows;
    const at = (index: number): string => this.#host.labelOf(list.at(index)!);
    const labels = { locale: this.#host.locale(), count: list.length, at };
    const found = list.at(this.#typeAhead.type(key, timeStamp, labels, cursor.index));
    this.#goTo(found, { shiftKey: false, ctrlKey: false, metaKey: false });
    // A space that continues no label selects, as it does at other times.
    return !!found || key !== ' ';
  }

  #goIn(node: TreeNode, modifiers: Modifiers): void {
    const { rows, expansion } = this.#state;
    if (rows.isExpanded(node)) this.#goTo(node.children[0], modifiers);
    else expansion.expand(node);
  }

  #goOut(node: TreeNode, modifiers: Modifiers): void {
    const { rows, expansion } = this.#state;
    if (rows.isExpanded(node)) expansion.collapse(node);
    else if (node.getParent() !== rows.hiddenRoot) this.#goTo(node.getParent(), modifiers);
  }

  /** A single selection follows the cursor. A multiple one does only with Shift. */
  #goTo(node: TreeNode | null | undefined, modifiers: Modifiers): void {
    if (!node) return;
    const { cursor, selection } = this.#state;
    const previous = cursor.node ?? node;
    cursor.moveTo(node);
    if (modifiers.shiftKey) selection.extend(previous, node);
    else if (selection.mode === 'single' && !hasControl(modifiers)) selection.selectOnly(node);
    else selection.closeRange();
  }
}

/** On a keyboard without Latin letters, the key's place has to tell. */
function isSelectAll(stroke: Keystroke): boolean {
  const isLatin = /^[a-z]$/i.test(stroke.key);
  return (
    hasControl(stroke) && (isLatin ? stroke.key.toLowerCase() === 'a' : stroke.code === 'KeyA')
  );
}
