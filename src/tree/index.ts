import '../text/index.js';
import { define } from '../text/define.js';
import { MlTree } from './ml-tree.js';

define('ml-tree', MlTree);

export { MlTree };
export { IllegalArgumentError } from '../errors.js';
export type { ChildLoader } from './child-loads.js';
export { MlSelectionChangeEvent, MlTreeEvent } from './events.js';
export { TreeDataModel, type TreeChange, type TreeChangeListener } from './tree-data-model.js';
export type { TreeItem } from './tree-items.js';
export type { DisplayValue, TreeNode, TreeText } from './tree-node.js';
export type { SelectionMode } from './tree-selection.js';

declare global {
  interface HTMLElementTagNameMap {
    'ml-tree': MlTree;
  }
}
