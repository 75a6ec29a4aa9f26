import { IllegalArgumentError } from '../errors.js';
import { createNodes, type TreeItem } from './tree-items.js';
import { describe, TreeNode, type DisplayValue } from './tree-node.js';

/** An edit that has just been made. `changed` is about a node's label, images or on-demand flag. */
export type TreeChange =
  | { type: 'inserted' | 'removed'; node: TreeNode; parent: TreeNode; index: number }
  | { type: 'changed' | 'root'; node: TreeNode };

export type TreeChangeListener = (change: TreeChange) => void;

/** The nodes of a tree. What is expanded or selected belongs to each `<ml-tree>` that shows them. */
export class TreeDataModel {
  /** @internal Goes up whenever a node comes or goes. */
  version = 0;

  #root: TreeNode | null = null;
  #madeUpRoot: TreeNode | undefined;
  /** Replaced and never changed, so that a listener can add or remove listeners. */
  #listeners: readonly TreeChangeListener[] = [];

  /** Builds a model from plain objects, which go under a root that is not shown. */
  static from(items: Iterable<TreeItem | string>): TreeDataModel {
    const model = new TreeDataModel();
    const root = (model.#madeUpRoot = model.createNode(''));
    root.startsExpanded = true;
    root.adopt(createNodes(model, items));
    model.setRoot(root);
    return model;
  }

  /** @internal Whether the root is only there to hold the items of `from`. */
  get hasMadeUpRoot(): boolean {
    return this.#root === this.#madeUpRoot;
  }

  /** Makes a node that has no place in the tree yet. */
  createNode(displayValue: DisplayValue, childrenOnDemand = false): TreeNode {
    return new TreeNode(this, displayValue ?? '', !!childrenOnDemand);
  }

  getRoot(): TreeNode | null {
    return this.#root;
  }

  setRoot(root: TreeNode): void {
    this.checkUnplaced(root);
    if (root === this.#root) return;
    this.#root = root;
    this.notify({ type: 'root', node: root });
  }

  /** Has `listener` called after each edit, also of nodes that have no place in the tree. */
  addChangeListener(listener: TreeChangeListener): void {
    if (typeof listener !== 'function') {
      throw new IllegalArgumentError('A change listener must be a function');
    }
    if (!this.#listeners.includes(listener)) this.#listeners = [...this.#listeners, listener];
  }

  removeChangeListener(listener: TreeChangeListener): void {
    this.#listeners = this.#listeners.filter((other) => other !== listener);
  }

  /** @internal */
  notify(change: TreeChange): void {
    if (change.type !== 'changed') this.version++;
    const errors: unknown[] = [];
    for (const listener of this.#listeners) {
      try {
        listener(change);
      } catch (error) {
        // One broken listener must not leave a tree showing the old nodes.
        errors.push(error);
      }
    }
    if (errors.length) throw errors[0];
  }

  /** @internal Throws unless `node` is one of this model's and has no parent. */
  checkUnplaced(node: TreeNode): void {
    checkNodeOf(this, node);
    if (node.getParent()) throw new IllegalArgumentError(`${describe(node)} has a parent already`);
  }
}

export function checkNodeOf(model: TreeDataModel | null, node: TreeNode): void {
  if (!(node instanceof TreeNode)) {
    throw new IllegalArgumentError(`${describe(node)} is not a tree node`);
  }
  if (node.model !== model) {
    throw new IllegalArgumentError(`${describe(node)} belongs to another model`);
  }
}
