import { RowList } from './row-list.js';
import type { TreeDataModel } from './tree-data-model.js';
import { isBranch, type TreeNode } from './tree-node.js';
import { ancestorsOf } from './walk.js';

/**
 * Which nodes one tree shows. Their list is made when it is asked for, so any
 * number of edits between two frames costs one pass.
 */
export class TreeRows {
  #model: TreeDataModel | null = null;
  #rootDisplayed: boolean | undefined;
  readonly #expanded = new WeakMap<TreeNode, boolean>();
  #list: RowList | undefined;
  /** The version of the model that the list was made from. */
  #version: number | undefined;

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

  get list(): RowList {
    const version = this.#model?.version;
    if (!this.#list || this.#version !== version) {
      this.#list = new RowList(this.topNodes, (node) => this.isExpanded(node));
      this.#version = version;
    }
    return this.#list;
  }

  isExpanded(node: TreeNode): boolean {
    if (!isBranch(node)) return false;
    if (!node.getParent() && node === this.hiddenRoot) return true;
    return this.#expanded.get(node) ?? node.startsExpanded;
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
    const { list } = this;
    const ends = [one, other].map((node) => list.indexOf(this.nearestShown(node)));
    const known = ends.filter((index) => index >= 0);
    return known.length ? list.slice(Math.min(...known), Math.max(...known) + 1) : [];
  }
}
