import type { TreeNode } from './tree-node.js';
import { walk } from './walk.js';

/** Rows that follow each other and are siblings. A run ends where the next one begins. */
interface Run {
  firstRow: number;
  /** The root's row has none. */
  parent: TreeNode | null;
  /** The index in `parent` of the node in the first row. */
  firstChild: number;
}

/**
 * The rows of a tree at one moment, by number. It holds runs of siblings instead of each node, so
 * a family of leaves costs the same whatever its size.
 */
export class RowList {
  readonly length: number;
  readonly #topNodes: readonly TreeNode[];
  readonly #runs: Run[] = [];

  constructor(topNodes: readonly TreeNode[], isExpanded: (node: TreeNode) => boolean) {
    const runs = this.#runs;
    let length = 0;
    walk(topNodes, (node, firstChild) => {
      const parent = node.getParent();
      if (runs.at(-1)?.parent !== parent) runs.push({ firstRow: length, parent, firstChild });
      length++;
      if (!node.getChildCount() || !isExpanded(node)) return false;
      if (!node.hasOnlyLeaves) return true;
      runs.push({ firstRow: length, parent: node, firstChild: 0 });
      length += node.getChildCount();
      return false;
    });
    this.#topNodes = topNodes;
    this.length = length;
  }

  at(row: number): TreeNode | undefined {
    if (row < 0 || row >= this.length) return undefined;
    let [low, high] = [0, this.#runs.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#runs[middle]!.firstRow <= row) low = middle;
      else high = middle - 1;
    }
    const { parent, firstChild, firstRow } = this.#runs[low]!;
    return (parent?.children ?? this.#topNodes)[firstChild + row - firstRow];
  }

  /** -1 for a node that has no row. */
  indexOf(node: TreeNode): number {
    const parent = node.getParent();
    if (!parent) return node === this.at(0) ? 0 : -1;
    const index = node.getIndex();
    const run = this.#runs.findLast((run) => run.parent === parent && run.firstChild <= index);
    return run ? run.firstRow + index - run.firstChild : -1;
  }

  /** `end` is excluded. */
  slice(start = 0, end = this.length): TreeNode[] {
    return Array.from({ length: end - start }, (_, offset) => this.at(start + offset)!);
  }
}
