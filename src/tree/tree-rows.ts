import type { TreeDataModel } from './tree-data-model.js';
import type { TreeNode } from './tree-node.js';
import { ancestorsOf, isBranch, walk } from './walk.js';

/**
 * The nodes that one tree shows, as a flat list. The list is made when it is asked for, so any
 * number of edits between two frames costs one pass.
 */
export class TreeRows {
  #model: TreeDataModel | null = null;
  #rootDisplayed: boolean | undefined;
  readonly #expanded = new WeakMap<TreeNode, boolean>();
  #list: { nodes: readonly TreeNode[]; version: number | undefined } | undefined;

  get model(): TreeDataModel | null {
    return this.#model;
  }

  set model(model: TreeDataModel | null) {
    this.#model = model;
    this.#list = undefined;
  }

  get root(): TreeNode | null {
    return this.#model?.getRoot() ?? null;
  }

  get rootDisplayed(): boolean {
    return this.#rootDisplayed ?? !this.#model?.hasMadeUpRoot;
  }

  set rootDisplayed(rootDisplayed: boolean | undefined) {
    this.#rootDisplayed = rootDisplayed;
    this.#list = undefined;
  }

  /** The root, if it has no row. It is then always expanded. */
  get hiddenRoot(): TreeNode | null {
    return this.rootDisplayed ? null : this.root;
  }

  /** The nodes of the first level. */
  get topNodes(): readonly TreeNode[] {
    return this.hiddenRoot?.children ?? (this.root ? [this.root] : []);
  }

  /** A change gives a new array and leaves the old one as it was. */
  get nodes(): readonly TreeNode[] {
    const version = this.#model?.version;
    if (!this.#list || this.#list.version !== version) {
      this.#list = { nodes: this.#flatten(), version };
    }
    return this.#list.nodes;
  }

  isExpanded(node: TreeNode): boolean {
    if (!isBranch(node)) return false;
    return node === this.hiddenRoot || (this.#expanded.get(node) ?? node.startsExpanded);
  }

  setExpanded(node: TreeNode, isExpanded: boolean): void {
    this.#expanded.set(node, isExpanded);
    this.#list = undefined;
  }

  /** Counts from 1. */
  levelOf(node: TreeNode): number {
    return ancestorsOf(node).length + (this.rootDisplayed ? 1 : 0);
  }

  /** The node if it has a row, else the collapsed ancestor that hides it. */
  nearestShown(node: TreeNode): TreeNode {
    return ancestorsOf(node).find((ancestor) => !this.isExpanded(ancestor)) ?? node;
  }

  /** The rows from one node to another, both included, from the top down. */
  between(one: TreeNode, other: TreeNode): TreeNode[] {
    const { nodes } = this;
    const ends = [one, other].map((node) => nodes.indexOf(this.nearestShown(node)));
    const known = ends.filter((index) => index >= 0);
    return nodes.slice(Math.min(...known), Math.max(...known) + 1);
  }

  #flatten(): TreeNode[] {
    const nodes: TreeNode[] = [];
    walk(this.topNodes, (node) => {
      nodes.push(node);
      return node.children.length > 0 && this.isExpanded(node);
    });
    return nodes;
  }
}
