import type { TreeNode } from './tree-node.js';
import type { TreeRows } from './tree-rows.js';
import { belongingTo } from './walk.js';

/** The row that has the tree's tab stop. When its node is hidden or removed, one nearby takes over. */
export class TreeCursor {
  readonly #rows: TreeRows;
  /** Until there is one, the first row stands in. */
  #node: TreeNode | undefined;
  /** The rows among which the node was last found, and where. */
  #knownRows: readonly TreeNode[] = [];
  #knownIndex = 0;

  constructor(rows: TreeRows) {
    this.#rows = rows;
  }

  /** -1 if there are no rows. */
  get index(): number {
    const { nodes } = this.#rows;
    if (this.#node && nodes[this.#knownIndex] !== this.#node) {
      const heir = this.#survivor(this.#node);
      this.#knownIndex = heir ? nodes.indexOf(this.#rows.nearestShown(heir)) : -1;
      this.#node = nodes[this.#knownIndex];
    }
    this.#knownRows = nodes;
    return this.#node ? this.#knownIndex : Math.min(nodes.length - 1, 0);
  }

  get node(): TreeNode | undefined {
    return this.#rows.nodes[this.index];
  }

  moveTo(node: TreeNode | undefined): void {
    this.#node = node;
  }

  /** The node if it is still in the tree, else the next former row that is, else the one before. */
  #survivor(node: TreeNode): TreeNode | undefined {
    const isInTree = belongingTo(this.#rows.root);
    if (isInTree(node)) return node;
    const rows = this.#knownRows;
    return rows.slice(rows.indexOf(node) + 1).find(isInTree) ?? rows.findLast(isInTree);
  }
}
