import { toError } from '../errors.js';
import { requestChildren, type ChildLoader } from './child-loads.js';
import { MlTreeEvent } from './events.js';
import { isBranch, type TreeNode } from './tree-node.js';
import type { TreeRows } from './tree-rows.js';
import { ancestorsOf, walk } from './walk.js';

export interface ExpansionHost {
  loader(): ChildLoader | null | undefined;
  /** Gives `false` for a veto. */
  emit(event: Event): boolean;
  /** Whether anyone may be listening for expansion. */
  isHeard(): boolean;
  /** A load has begun, or has ended with or without an error. */
  loadChanged(node: TreeNode, error?: Error): void;
}

/** Expands and collapses the nodes of one tree: asks for vetoes, loads children and tells. */
export class TreeExpansion {
  readonly #rows: TreeRows;
  readonly #host: ExpansionHost;
  readonly #loads = new WeakMap<TreeNode, Promise<void>>();
  readonly #failures = new WeakMap<TreeNode, Error>();
  /** A listener may itself expand the node that it is being asked about. */
  readonly #asking: TreeNode[] = [];

  constructor(rows: TreeRows, host: ExpansionHost) {
    this.#rows = rows;
    this.#host = host;
  }

  /** The load of a node's children, while it is under way. It never rejects. */
  loadOf(node: TreeNode): Promise<void> | undefined {
    return this.#loads.get(node);
  }

  /** Why the last load failed. That no longer matters once the children have come another way. */
  failureOf(node: TreeNode): Error | undefined {
    return node.hasChildrenOnDemand() ? this.#failures.get(node) : undefined;
  }

  /** Whether a node is expanded and nobody has asked for the children that it lacks. */
  needsLoad(node: TreeNode): boolean {
    const isUnasked = !this.loadOf(node) && !this.failureOf(node);
    return this.#lacksChildren(node) && isUnasked && this.#rows.isExpanded(node);
  }

  /** Gives `false` for a leaf and for a veto. After a failure, this is the retry. */
  expand(node: TreeNode): boolean {
    if (!isBranch(node) || !this.#turn(node, true)) return false;
    if (this.failureOf(node) || this.needsLoad(node)) this.#load(node);
    return true;
  }

  /** Gives `false` for a veto, and for a root that has no row. */
  collapse(node: TreeNode): boolean {
    return node !== this.#rows.hiddenRoot && this.#turn(node, false);
  }

  toggle(node: TreeNode): void {
    if (this.#rows.isExpanded(node)) this.collapse(node);
    else this.expand(node);
  }

  /** Leaves out what has to be loaded first, as that may have no end. */
  expandAll(): void {
    this.#turnAll((node) => node.getChildCount() > 0, true);
  }

  collapseAll(): void {
    this.#turnAll(isBranch, false);
  }

  /** Gives `false` if one of them was vetoed. */
  expandAncestors(node: TreeNode): boolean {
    return ancestorsOf(node).every((ancestor) => this.#turn(ancestor, true));
  }

  /** Two events a node take longer than all the rest, so they are spared where nobody listens. */
  #turnAll(matches: (node: TreeNode) => boolean, isExpanded: boolean): void {
    const isHeard = this.#host.isHeard();
    for (const node of this.#findAll(matches)) {
      if (isHeard) this.#turn(node, isExpanded);
      else this.#rows.setExpanded(node, isExpanded);
    }
  }

  /** Collects before anything is told, as listeners may edit the model. */
  #findAll(matches: (node: TreeNode) => boolean): TreeNode[] {
    const found: TreeNode[] = [];
    walk(this.#rows.topNodes, (node) => {
      if (matches(node)) found.push(node);
      return !node.hasOnlyLeaves;
    });
    return found;
  }

  #lacksChildren(node: TreeNode): boolean {
    return node.hasChildrenOnDemand() && !node.getChildCount() && !!this.#host.loader();
  }

  #turn(node: TreeNode, isExpanded: boolean): boolean {
    if (this.#rows.isExpanded(node) === isExpanded) return true;
    if (this.#asking.includes(node)) return false;
    this.#asking.push(node);
    const type = isExpanded ? 'ml-expanding' : 'ml-collapsing';
    const isAllowed = this.#host.emit(new MlTreeEvent(type, node, { cancelable: true }));
    this.#asking.pop();
    if (isAllowed) this.#set(node, isExpanded);
    return isAllowed;
  }

  #set(node: TreeNode, isExpanded: boolean): void {
    this.#rows.setExpanded(node, isExpanded);
    this.#host.emit(new MlTreeEvent(isExpanded ? 'ml-expanded' : 'ml-collapsed', node));
  }

  #load(node: TreeNode): void {
    const loader = this.#host.loader();
    this.#failures.delete(node);
    if (loader) {
      const load = requestChildren(node, loader).then(
        () => this.#endLoad(node),
        (thrown) => this.#endLoad(node, toError(thrown)),
      );
      this.#loads.set(node, load);
    }
    this.#host.loadChanged(node);
  }

  #endLoad(node: TreeNode, error?: Error): void {
    this.#loads.delete(node);
    if (error) {
      this.#failures.set(node, error);
      // Closed again, the node is retried by whatever expands it.
      if (node !== this.#rows.hiddenRoot && this.#rows.isExpanded(node)) this.#set(node, false);
    }
    this.#host.loadChanged(node, error);
  }
}
