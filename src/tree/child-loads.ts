import { IllegalArgumentError } from '../errors.js';
import { createNodes, isList, type TreeItem } from './tree-items.js';
import { describe, TreeNode } from './tree-node.js';

type Children = Iterable<TreeItem | TreeNode | string> | null | void;

/** Gives the children of a node, as items or as nodes, or appends them itself and gives nothing. */
export type ChildLoader = (node: TreeNode) => Children | PromiseLike<Children>;

/** Shared by all trees, so that two that show one model do not both append the children. */
const requests = new WeakMap<TreeNode, Promise<void>>();

/** Has the loader fill in a node's children, unless that is under way. */
export function requestChildren(node: TreeNode, loader: ChildLoader): Promise<void> {
  let request = requests.get(node);
  if (!request) {
    request = load(node, loader).finally(() => requests.delete(node));
    requests.set(node, request);
  }
  return request;
}

async function load(node: TreeNode, loader: ChildLoader): Promise<void> {
  const result = (await loader(node)) ?? [];
  // A loader that ends in `appendChild` gives that one child.
  const entries = result instanceof TreeNode ? [result] : result;
  if (!isList(entries)) {
    throw new IllegalArgumentError(`${describe(node)} got no list from loadChildren`);
  }

  // All are checked first, so that a bad one leaves nothing behind for a retry to double.
  const children = new Set(
    [...entries]
      .map((entry) => (entry instanceof TreeNode ? entry : createNodes(node.model, [entry])[0]!))
      .filter((child) => child.getParent() !== node),
  );
  for (const child of children) node.checkChild(child);
  for (const child of children) node.appendChild(child);
  node.setHasChildrenOnDemand(false);
}
