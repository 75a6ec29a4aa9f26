import type { TreeNode } from './tree-node.js';

/** A node is expanded, collapsed or activated, or is about to be. */
export class MlTreeEvent extends Event {
  constructor(
    type: string,
    readonly node: TreeNode,
    options?: EventInit,
  ) {
    super(type, options);
  }
}

/** Other nodes are selected. */
export class MlSelectionChangeEvent extends Event {
  /** @param node The node that the user acted on, else the first selected one, if any. */
  constructor(
    readonly node: TreeNode | null,
    readonly selection: TreeNode[],
  ) {
    super('ml-selection-change');
  }
}

declare global {
  interface HTMLElementEventMap {
    'ml-expanding': MlTreeEvent;
    'ml-expanded': MlTreeEvent;
    'ml-collapsing': MlTreeEvent;
    'ml-collapsed': MlTreeEvent;
    'ml-activate': MlTreeEvent;
    'ml-selection-change': MlSelectionChangeEvent;
  }
}
