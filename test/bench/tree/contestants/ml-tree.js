import { TreeDataModel } from 'ml-elements/tree';

let tree;

export const labelKey = 'label';

export function mount(box, items) {
  tree = document.createElement('ml-tree');
  tree.model = TreeDataModel.from(items);
  box.append(tree);
}

export const collapseAll = () => tree.collapseAll();
export const expandAll = () => tree.expandAll();
export const jumpTo = (parent, child) =>
  tree.makeNodeVisible(tree.model.getRoot().getChildAt(parent).getChildAt(child));
export const labels = () => tree.shadowRoot.querySelectorAll('[part=label]');
export const scroller = () => tree.shadowRoot.querySelector('[part=tree]');
