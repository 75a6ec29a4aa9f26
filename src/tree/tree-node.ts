import { IllegalArgumentError } from '../errors.js';
import type { MessageArgs } from '../text/message.js';
import type { TreeDataModel } from './tree-data-model.js';

/** A text of the language manager. `fallback` shows while there is no text of this id. */
export interface TreeText {
  id: string;
  args?: MessageArgs;
  fallback?: string;
}

/** What a node's row says. It is always shown as plain text. */
export type DisplayValue = string | number | TreeText;

type Graphics = Partial<Record<'node' | 'expanded' | 'collapsed', string>>;

/** Most nodes are leaves, and they all share this. */
const NO_CHILDREN = Object.freeze<TreeNode[]>([]) as TreeNode[];

export function isTreeText(value: unknown): value is TreeText {
  return typeof value === 'object' && typeof (value as TreeText | null)?.id === 'string';
}

/** Whether a node can be expanded. */
export function isBranch(node: TreeNode): boolean {
  return node.getChildCount() > 0 || node.hasChildrenOnDemand();
}

/** Names a node, or what was given in its place, in an error message. */
export function describe(node: unknown): string {
  if (!(node instanceof TreeNode)) return typeof node === 'string' ? `"${node}"` : String(node);
  const value = node.getDisplayValue();
  return `The node "${isTreeText(value) ? value.id : value}"`;
}

/** A node of a {@link TreeDataModel}, made by its `createNode`. */
export class TreeNode {
  /** Free for the application's use. */
  data: unknown = undefined;
  /** @internal Whether the node is expanded in a tree that has not been told otherwise. */
  startsExpanded = false;
  /** @internal No child has ever been a branch, so a walk need not look at any of them. */
  hasOnlyLeaves = true;
  /** @internal */
  readonly model: TreeDataModel;

  #displayValue: DisplayValue;
  #hasChildrenOnDemand: boolean;
  #parent: TreeNode | null = null;
  #children = NO_CHILDREN;
  /** The labels of plain leaves. They stand in for the children until those are asked for. */
  #leafLabels: DisplayValue[] | undefined;
  /** Where the node was among its siblings when that was last known. */
  #lastIndex = 0;
  #graphics: Graphics | undefined;

  /** @internal */
  constructor(model: TreeDataModel, displayValue: DisplayValue, hasChildrenOnDemand: boolean) {
    this.model = model;
    this.#displayValue = displayValue;
    this.#hasChildrenOnDemand = hasChildrenOnDemand;
  }

  /** The children, in order. Change them through the node's methods only. */
  get children(): readonly TreeNode[] {
    const labels = this.#leafLabels;
    if (labels) {
      this.#leafLabels = undefined;
      this.adopt(labels.map((label) => this.model.createNode(label)));
    }
    return this.#children;
  }

  getDisplayValue(): DisplayValue {
    return this.#displayValue;
  }

  setDisplayValue(displayValue: DisplayValue): void {
    this.#displayValue = displayValue ?? '';
    this.#changed();
  }

  /** Whether the node can be expanded although it has no children yet. */
  hasChildrenOnDemand(): boolean {
    return this.#hasChildrenOnDemand;
  }

  setHasChildrenOnDemand(hasChildrenOnDemand: boolean): void {
    this.#hasChildrenOnDemand = !!hasChildrenOnDemand;
    this.#noteBranch();
    this.#changed();
  }

  /** `hasChildrenOnDemand` as OpenOffice spells it. */
  hasChildsOnDemand(): boolean {
    return this.hasChildrenOnDemand();
  }

  /** `setHasChildrenOnDemand` as OpenOffice spells it. */
  setHasChildsOnDemand(hasChildrenOnDemand: boolean): void {
    this.setHasChildrenOnDemand(hasChildrenOnDemand);
  }

  getParent(): TreeNode | null {
    return this.#parent;
  }

  getChildCount(): number {
    return (this.#leafLabels ?? this.#children).length;
  }

  getChildAt(index: number): TreeNode {
    this.#checkIndex(index, this.getChildCount() - 1);
    return this.children[index]!;
  }

  /** The index of `child` in this node, or without one, of this node in its parent. Else -1. */
  getIndex(child?: TreeNode): number {
    if (child === undefined) return this.#parent?.getIndex(this) ?? -1;
    if (!(child instanceof TreeNode) || child.#parent !== this) return -1;
    if (this.#children[child.#lastIndex] !== child) {
      child.#lastIndex = this.#children.indexOf(child);
    }
    return child.#lastIndex;
  }

  /** Returns `child`. */
  appendChild(child: TreeNode): TreeNode {
    return this.insertChildByIndex(this.getChildCount(), child);
  }

  /** Returns `child`. To move a node, remove it first. */
  insertChildByIndex(index: number, child: TreeNode): TreeNode {
    this.#checkIndex(index, this.getChildCount());
    this.checkChild(child);
    if (this.children === NO_CHILDREN) this.#children = [];
    this.#children.splice(index, 0, child);
    child.#parent = this;
    child.#lastIndex = index;
    child.#noteBranch();
    this.#noteBranch();
    this.model.notify({ type: 'inserted', node: child, parent: this, index });
    return child;
  }

  /** Returns the child, which keeps its own children and can be inserted again. */
  removeChildByIndex(index: number): TreeNode {
    const child = this.getChildAt(index);
    this.#children.splice(index, 1);
    child.#parent = null;
    this.model.notify({ type: 'removed', node: child, parent: this, index });
    return child;
  }

  /** Returns `child`. */
  removeChild(child: TreeNode): TreeNode {
    const index = this.getIndex(child ?? this);
    if (index < 0) throw new IllegalArgumentError(`${describe(child)} is not a child of this node`);
    return this.removeChildByIndex(index);
  }

  /** The image before the label, or `''`. */
  getNodeGraphicURL(): string {
    return this.#graphics?.node ?? '';
  }

  setNodeGraphicURL(url: string): void {
    this.#setGraphic('node', url);
  }

  /** The image of an expanded branch, or `''`. */
  getExpandedGraphicURL(): string {
    return this.#graphics?.expanded ?? '';
  }

  setExpandedGraphicURL(url: string): void {
    this.#setGraphic('expanded', url);
  }

  /** The image of a collapsed branch, or `''`. */
  getCollapsedGraphicURL(): string {
    return this.#graphics?.collapsed ?? '';
  }

  setCollapsedGraphicURL(url: string): void {
    this.#setGraphic('collapsed', url);
  }

  /** @internal Throws unless `child` can become a child of this node. */
  checkChild(child: TreeNode): void {
    this.model.checkUnplaced(child);
    if (child === this.model.getRoot()) {
      throw new IllegalArgumentError(`${describe(child)} is the root and cannot have a parent`);
    }
    // A leaf is nobody's ancestor, which spares a deep chain the walk.
    let ancestor = child.#children.length ? this.#parent : null;
    while (ancestor && ancestor !== child) ancestor = ancestor.#parent;
    if (ancestor || child === this) {
      throw new IllegalArgumentError(`${describe(child)} cannot be its own descendant`);
    }
  }

  /** @internal Gives a new node its new children, without checks and without telling anyone. */
  adopt(children: TreeNode[]): void {
    this.#children = children;
    for (let index = 0; index < children.length; index++) {
      const child = children[index]!;
      child.#parent = this;
      child.#lastIndex = index;
      child.#noteBranch();
    }
    this.#noteBranch();
  }

  /** @internal Like `adopt`, for children that have nothing but a label. */
  adoptLeaves(labels: DisplayValue[]): void {
    this.#leafLabels = labels;
    this.#noteBranch();
  }

  #noteBranch(): void {
    if (this.#parent && isBranch(this)) this.#parent.hasOnlyLeaves = false;
  }

  #setGraphic(kind: keyof Graphics, url: string): void {
    this.#graphics = { ...this.#graphics, [kind]: String(url ?? '') };
    this.#changed();
  }

  #changed(): void {
    this.model.notify({ type: 'changed', node: this });
  }

  #checkIndex(index: number, max: number): void {
    if (Number.isInteger(index) && index >= 0 && index <= max) return;
    throw new IllegalArgumentError(
      `${describe(this)} has ${this.getChildCount()} children, so ${index} is not a valid index`,
    );
  }
}
