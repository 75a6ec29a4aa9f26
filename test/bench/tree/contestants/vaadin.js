import '@vaadin/grid/vaadin-grid.js';
import '@vaadin/grid/vaadin-grid-tree-column.js';

let grid;
let parents;

export const labelKey = 'name';

export function mount(box, items) {
  parents = items;
  grid = document.createElement('vaadin-grid');
  grid.append(Object.assign(document.createElement('vaadin-grid-tree-column'), { path: 'name' }));
  grid.dataProvider = ({ parentItem, page, pageSize }, callback) => {
    const all = parentItem?.children ?? parents;
    callback(all.slice(page * pageSize, (page + 1) * pageSize), all.length);
  };
  expandAll();
  box.append(grid);
}

export const collapseAll = () => (grid.expandedItems = []);
export const expandAll = () => (grid.expandedItems = [...parents]);
export const jumpTo = (parent, child) => grid.scrollToIndex(parent, child);
export const labels = () => grid.querySelectorAll('vaadin-grid-tree-toggle');
export const scroller = () => grid.shadowRoot.querySelector('#table');
