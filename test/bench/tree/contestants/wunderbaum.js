import { Wunderbaum } from 'wunderbaum';
import '../../../../node_modules/wunderbaum/dist/wunderbaum.css';

let tree;

export const labelKey = 'title';

export function mount(box, source) {
  const element = box.appendChild(document.createElement('div'));
  // Its redraws are throttled. Asking for them at once keeps that wait off the clock.
  const init = () => tree.updatePendingModifications();
  tree = new Wunderbaum({ element, source, init, debugLevel: 0 });
}

async function setExpanded(isExpanded) {
  await tree.expandAll(isExpanded);
  tree.updatePendingModifications();
}

export const collapseAll = () => setExpanded(false);
export const expandAll = () => setExpanded(true);

export function jumpTo(parent, child) {
  tree.scrollTo(tree.root.children[parent].children[child]);
  tree.update('scroll', { immediate: true });
}

export const labels = () => tree.element.querySelectorAll('.wb-node-list .wb-title');
export const scroller = () => tree.element;
