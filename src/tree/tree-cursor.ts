import type { RowList } from './row-list.js';
import type { TreeNode } from './tree-node.js';
import type { TreeRows } from './tree-rows.js';
import { ancestorsOf, belongingTo } from './walk.js';

/** Where the cursor's node or one of its ancestors was. */
interface Place {
  parent: TreeNode;
  index: number;
  nextSibling: TreeNode | undefined;
}

function placesOf(node: TreeNode): Place[] {
  const line = [...ancestorsOf(node), node];
  return line.slice(0, -1).map((parent, depth) => {
    const index = line[depth + 1]!.getIndex();
    return { parent, index, nextSibling: parent.children[index + 1] };
  });
}

/** The row that has the tree's tab stop. When its node is hidden or removed, one nearby takes over. */
export class TreeCursor {
  readonly #rows: TreeRows;
  /** Until there is one, the first row stands in. */
  #node: TreeNode | undefined;
  #places: Place[] = [];
  #found: { list: RowList; index: number } | undefined;

  constructor(rows: TreeRows) {
    this.#rows = rows;
  }

  /** -1 if there are no rows. */
  get index(): number {
    const { list } = this.#rows;
    if (this.#found?.list === list) return this.#found.index;

    const heir = this.#survivor();
    const index = heir ? list.indexOf(this.#rows.nearestShown(heir)) : -1;
    this.moveTo(list.at(index));
    this.#found = { list, index: list.length ? Math.max(index, 0) : -1 };
    return this.#found.index;
  }

  get node(): TreeNode | undefined {
    return this.#rows.list.at(this.index);
  }

  moveTo(node: TreeNode | undefined): void {
    this.#node = node;
    this.#places = node ? placesOf(node) : [];
    this.#found = undefined;
  }

  /** The node if it is still in the tree, else a sibling of what was removed, else the parent. */
  #survivor(): TreeNode | undefined {
    const isInTree = belongingTo(this.#rows.root);
    if (this.#node && isInTree(this.#node)) return this.#node;
    const place = this.#places.findLast(({ parent }) => isInTree(parent));
    if (!place) return undefined;
    const { parent, index, nextSibling } = place;
    if (nextSibling?.getParent() === parent) return nextSibling;
    return parent.children[index] ?? parent.children.at(-1) ?? parent;
  }
}
