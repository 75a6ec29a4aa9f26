import { IllegalArgumentError } from '../errors.js';
import { MlSelectionChangeEvent } from './events.js';
import { checkNodeOf } from './tree-data-model.js';
import { isList } from './tree-items.js';
import { describe, type TreeNode } from './tree-node.js';
import type { TreeRows } from './tree-rows.js';
import { belongingTo } from './walk.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

const LIMITS: Record<SelectionMode, number> = { none: 0, single: 1, multiple: Infinity };

/** A range that the user is still resizing, and what was selected apart from it. */
interface OpenRange {
  start: TreeNode;
  others: TreeNode[];
}

/** Which nodes of one tree are selected. A node stays selected while an ancestor hides it. */
export class TreeSelection {
  readonly #rows: TreeRows;
  readonly #emit: (event: Event) => void;
  #mode: SelectionMode = 'single';
  #selected = new Set<TreeNode>();
  /** The version of the model in which all selected nodes were last seen. */
  #version: number | undefined;
  /** Where a range that ends in a click begins. */
  #anchor: TreeNode | undefined;
  #range: OpenRange | undefined;

  constructor(rows: TreeRows, emit: (event: Event) => void) {
    this.#rows = rows;
    this.#emit = emit;
  }

  get mode(): SelectionMode {
    return this.#mode;
  }

  /** As in HTML, an unknown value gives the default. */
  set mode(mode: SelectionMode) {
    this.#mode = Object.hasOwn(LIMITS, mode) ? mode : 'single';
    this.closeRange();
    this.#replace(this.nodes.slice(0, LIMITS[this.#mode]));
  }

  /** In the order in which they were selected. */
  get nodes(): TreeNode[] {
    const nodes = [...this.#selected];
    const { model, root } = this.#rows;
    return this.#version === model?.version ? nodes : nodes.filter(belongingTo(root));
  }

  has(node: TreeNode): boolean {
    return this.#selected.has(node);
  }

  /** Drops the nodes that have left the tree. Calling it late lets a moved node stay selected. */
  prune(): void {
    if (this.#version === this.#rows.model?.version) return;
    const { nodes } = this;
    if (nodes.length < this.#selected.size) this.closeRange();
    this.#replace(nodes);
  }

  /** Selects what a script asks for, or throws and changes nothing. */
  assign(wanted: TreeNode | Iterable<TreeNode> | null | undefined): void {
    const nodes = [...new Set(isList(wanted) ? wanted : wanted ? [wanted] : [])];
    const isInTree = belongingTo(this.#rows.root);
    for (const node of nodes) {
      checkNodeOf(this.#rows.model, node);
      if (!isInTree(node)) throw new IllegalArgumentError(`${describe(node)} is not in the tree`);
    }
    if (nodes.length > LIMITS[this.#mode]) {
      throw new IllegalArgumentError(
        `Cannot select ${nodes.length} nodes in the selection mode "${this.#mode}"`,
      );
    }
    // Frameworks hand the selection back after each change. That must not end a range.
    if (!this.#equals(new Set(nodes))) this.#anchorAt(nodes[0]);
    this.#replace(nodes);
  }

  selectOnly(node: TreeNode): void {
    this.#anchorAt(node);
    if (this.#mode !== 'none') this.#replace([node], node);
  }

  /** Adds a node to a multiple selection or takes it out. In single mode it selects the node. */
  toggle(node: TreeNode): void {
    if (this.#mode !== 'multiple') return this.selectOnly(node);
    this.#anchorAt(node);
    const others = this.nodes.filter((other) => other !== node);
    this.#replace(this.has(node) ? others : [...others, node], node);
  }

  /** Selects the rows from the node that was last selected on its own up to `end`. */
  selectUpTo(end: TreeNode, keepsOthers: boolean): void {
    const start = this.#anchor ?? end;
    this.#range = { start, others: keepsOthers ? this.nodes : [] };
    this.extend(start, end);
  }

  /** Moves the end of the open range. If there is none, one begins at `start`. */
  extend(start: TreeNode, end: TreeNode): void {
    if (this.#mode !== 'multiple') return this.selectOnly(end);
    const range = (this.#range ??= { start, others: this.nodes });
    this.#anchor = range.start;
    this.#replace([...range.others, ...this.#rows.between(range.start, end)], end);
  }

  closeRange(): void {
    this.#range = undefined;
  }

  /** Adds every row. */
  selectAll(cause: TreeNode): void {
    this.closeRange();
    this.#replace([...this.#rows.list.slice(), ...this.nodes], cause);
  }

  #anchorAt(node: TreeNode | undefined): void {
    this.#anchor = node;
    this.closeRange();
  }

  #equals(nodes: Set<TreeNode>): boolean {
    return nodes.size === this.#selected.size && [...nodes].every((node) => this.has(node));
  }

  #replace(nodes: TreeNode[], cause = nodes[0]): void {
    const selected = new Set(nodes);
    const isSame = this.#equals(selected);
    this.#selected = selected;
    this.#version = this.#rows.model?.version;
    if (!isSame) this.#emit(new MlSelectionChangeEvent(cause ?? null, this.nodes));
  }
}
