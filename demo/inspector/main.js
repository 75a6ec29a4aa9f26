import 'ml-elements/controls';
import 'ml-elements/dialog';
import 'ml-elements/inspector';
import { TreeDataModel } from 'ml-elements/tree';
import { ControlHandler } from './control-handler.js';
import { RulesHandler } from './rules-handler.js';

const provider = document.querySelector('ml-provider');
const dialog = document.querySelector('ml-dialog');
const tree = document.querySelector('ml-tree');
const inspector = document.querySelector('ml-inspector');
const controls = [...dialog.children];

inspector.handlerFactories = [() => new ControlHandler(provider.manager), RulesHandler];
provider.addEventListener('ml-locale-change', () => inspector.refresh());

const children = controls.map((control) => ({ labelId: control.name, data: control }));
tree.model = TreeDataModel.from([{ labelId: 'booking', expanded: true, children }]);
const dialogNode = tree.model.getRoot().getChildAt(0);

tree.addEventListener('ml-selection-change', ({ selection }) => {
  // The dialog's own node stands for all of its controls.
  const selected = selection.includes(dialogNode) ? controls : selection.map(({ data }) => data);
  for (const control of controls) control.classList.toggle('inspected', selected.includes(control));
  inspector.inspect(...selected);
});

await provider.manager.ready;
tree.selection = dialogNode.getChildAt(0);
