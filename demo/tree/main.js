import 'ml-elements/controls';
import 'ml-elements/dialog';
import { formatText } from 'ml-elements/text';
import { TreeDataModel } from 'ml-elements/tree';

const { manager } = document.querySelector('ml-provider');

const numbered = (id, n) => ({ id, args: { n } });
const treeOf = (dialog) => dialog.getControl('tree');

/** A display value is a text id here, or the plain name of a node that the user has added. */
function nameOf(node) {
  const value = node.getDisplayValue();
  return typeof value === 'string' ? value : formatText(manager, value.id, value.args);
}

function createFamily() {
  const model = new TreeDataModel();
  const add = (parent, value, childrenOnDemand) =>
    parent.appendChild(model.createNode(value, childrenOnDemand));

  const root = model.createNode({ id: 'root' }, true);
  model.setRoot(root);
  const parents = [1, 2, 3, 4, 5, 6].map((n) => add(root, numbered('parent', n), n % 3 !== 0));
  const children = [1, 2].map((n) => add(parents[0], numbered('child', n), true));
  for (const n of [1, 2]) add(children[0], numbered('grandson', n), false);
  add(parents[5], { id: 'onlyGrandson' }, false);
  return model;
}

function setUp(selector, model, handler) {
  const dialog = document.querySelector(selector);
  const tree = treeOf(dialog);
  tree.model = model;
  tree.expandNode(model.getRoot());
  dialog.handler = handler;
  return tree;
}

// A static tree, whose events call the dialog's handler.

async function describe(dialog, id, node) {
  if (!node) return;
  const name = await nameOf(node);
  dialog.getControl('description').value = await formatText(manager, id, { name });
}

setUp('#static', createFamily(), {
  treeExpanding: (dialog, { node }) => describe(dialog, 'expanding', node),
  selectionChanged: (dialog, { node }) => describe(dialog, 'selected', node),
  losingFocus: (dialog) => describe(dialog, 'done', treeOf(dialog).getSelection()),
});

// A dynamic tree, which grows at the selected node.

const dynamicTree = setUp('#dynamic', createFamily(), {
  async addChild(dialog) {
    const tree = treeOf(dialog);
    const parent = tree.getSelection() ?? tree.model.getRoot();
    const name = `${await nameOf(parent)}.${parent.getChildCount() + 1}`;
    tree.makeNodeVisible(parent.appendChild(tree.model.createNode(name, true)));
    dialog.getControl('description').value = name;
  },

  remove(dialog) {
    const tree = treeOf(dialog);
    const node = tree.getSelection();
    tree.selection = node.getParent();
    node.getParent().removeChild(node);
    tree.focus();
  },

  updateButtons(dialog, { node }) {
    dialog.getControl('remove').disabled = !node?.getParent();
  },
});
dynamicTree.selection = dynamicTree.model.getRoot();

// Children that come from a server.

const folder = (label, data) => ({
  label,
  data,
  childrenOnDemand: true,
  collapsedGraphicURL: new URL('folder.svg', import.meta.url).href,
  expandedGraphicURL: new URL('folder-open.svg', import.meta.url).href,
});
const file = (label) => ({ label, nodeGraphicURL: new URL('file.svg', import.meta.url).href });

const remoteTree = setUp(
  '#remote',
  TreeDataModel.from([
    ...[1, 2].map((n) => folder(numbered('folder', n), { path: n })),
    folder({ id: 'empty' }, { isEmpty: true }),
    folder({ id: 'flaky' }, { path: 4, failures: 1 }),
  ]),
);
remoteTree.loadChildren = async ({ data }) => {
  await new Promise((resolve) => setTimeout(resolve, 700));
  if (data.failures-- > 0) throw new Error('offline');
  if (data.isEmpty) return [];
  const [path, ...files] = [1, 2, 3].map((n) => `${data.path}.${n}`);
  return [
    folder(numbered('folder', path), { path }),
    ...files.map((n) => file(numbered('file', n))),
  ];
};
// The failure shows at its node, so the console need not have it.
remoteTree.addEventListener('ml-error', (event) => event.preventDefault());

// 1,000 folders of 99 files.

const count = (length, make) => Array.from({ length }, (_, index) => make(index + 1));
const folders = count(1000, (n) => ({
  label: numbered('folder', n),
  expanded: true,
  children: count(99, (m) => ({ label: numbered('file', `${n}.${m}`) })),
}));

setUp('#large', TreeDataModel.from(folders), {
  expandAll: (dialog) => treeOf(dialog).expandAll(),
  collapseAll: (dialog) => treeOf(dialog).collapseAll(),
  jump(dialog) {
    const tree = treeOf(dialog);
    const last = tree.model.getRoot().children.at(-1).children.at(-1);
    tree.selection = last;
    tree.makeNodeVisible(last);
  },
});
