import { IllegalArgumentError, TreeDataModel, type TreeChange } from 'ml-elements/tree';
import { expect } from '../support/browser.js';
import { FOOD, labels } from './support.js';

function family() {
  const model = new TreeDataModel();
  const [root, parent, child] = ['root', 'parent', 'child'].map((name) => model.createNode(name));
  model.setRoot(root);
  root.appendChild(parent).appendChild(child);
  return { model, root, parent, child };
}

describe('TreeDataModel', () => {
  it('has no root at first', () => {
    expect(new TreeDataModel().getRoot()).to.equal(null);
  });

  it('appends, inserts and removes', () => {
    const { model, root, parent } = family();
    const first = root.insertChildByIndex(0, model.createNode('first'));
    expect(labels(root.children)).to.eql(['first', 'parent']);
    expect([root.getChildCount(), root.getIndex(parent), parent.getIndex()]).to.eql([2, 1, 1]);
    expect(root.getChildAt(0).getParent()).to.equal(root);

    expect(root.removeChildByIndex(0)).to.equal(first);
    expect([first.getParent(), first.getIndex(), root.getIndex(first)]).to.eql([null, -1, -1]);
    expect(root.removeChild(parent).getChildCount()).to.equal(1);
  });

  it('keeps the display value, the on-demand flag and three images', () => {
    const node = new TreeDataModel().createNode({ id: 'home' }, true);
    expect(node.getDisplayValue()).to.eql({ id: 'home' });
    expect([node.hasChildrenOnDemand(), node.hasChildsOnDemand()]).to.eql([true, true]);
    expect(node.getNodeGraphicURL()).to.equal('');

    node.setDisplayValue('Home');
    node.setHasChildsOnDemand(false);
    node.setNodeGraphicURL('n.svg');
    node.setExpandedGraphicURL('e.svg');
    node.setCollapsedGraphicURL('c.svg');
    expect([
      node.getDisplayValue(),
      node.hasChildrenOnDemand(),
      node.getNodeGraphicURL(),
      node.getExpandedGraphicURL(),
      node.getCollapsedGraphicURL(),
    ]).to.eql(['Home', false, 'n.svg', 'e.svg', 'c.svg']);
  });

  it('refuses a cycle, a second parent, a foreign node and a bad index', () => {
    const { model, root, parent, child } = family();
    const refuses = (edit: () => unknown, cause: string) =>
      expect(edit).to.throw(IllegalArgumentError, cause);
    refuses(() => root.appendChild(child), '"child" has a parent');
    refuses(() => model.setRoot(child), '"child" has a parent');
    refuses(() => child.appendChild(root), 'is the root');
    refuses(() => root.appendChild(new TreeDataModel().createNode('x')), 'another model');
    refuses(() => model.setRoot(new TreeDataModel().createNode('x')), 'another model');
    refuses(() => root.appendChild(null as any), 'null is not a tree node');
    refuses(() => root.removeChild(child), 'not a child');
    refuses(() => parent.removeChild(undefined as any), 'not a child');
    for (const index of [-1, 1, 0.5, NaN]) refuses(() => root.getChildAt(index), 'valid index');
    refuses(() => root.insertChildByIndex(2, model.createNode('x')), 'valid index');

    root.removeChild(parent);
    refuses(() => child.appendChild(parent), 'own descendant');
    refuses(() => parent.appendChild(parent), 'own descendant');
  });

  it('tells listeners of each edit until they are removed', () => {
    const { model, root, parent, child } = family();
    const changes: TreeChange[] = [];
    const listener = (change: TreeChange) => changes.push(change);
    model.addChangeListener(listener);
    model.addChangeListener(listener);
    parent.removeChild(child);
    root.appendChild(child);
    child.setDisplayValue('renamed');
    model.setRoot(model.createNode('new'));
    model.removeChangeListener(listener);
    child.setDisplayValue('unheard');

    expect(changes.map(({ type }) => type)).to.eql(['removed', 'inserted', 'changed', 'root']);
    expect(changes[0]).to.include({ node: child, parent, index: 0 });
    expect(changes[1]).to.include({ node: child, parent: root, index: 1 });
  });

  it('tells the other listeners when one throws', () => {
    const { model, child } = family();
    let calls = 0;
    model.addChangeListener(() => JSON.parse('{'));
    model.addChangeListener(() => calls++);
    expect(() => child.setDisplayValue('x')).to.throw(SyntaxError);
    expect(calls).to.equal(1);
  });
});

describe('TreeDataModel.from', () => {
  it('puts the items under one root', () => {
    const root = TreeDataModel.from(FOOD).getRoot()!;
    expect(labels(root.children)).to.eql(['Fruit', 'Grain', 'Salt']);
    const berries = root.getChildAt(0).getChildAt(1);
    expect([berries.getIndex(), labels(berries.children)]).to.eql([1, ['Currant']]);
  });

  it('gives nodes that can be edited, and that later changes to the items do not reach', () => {
    const leaves = [{ label: 'a' }, { label: 'b' }];
    const model = TreeDataModel.from([{ children: leaves }]);
    leaves.pop();
    leaves[0].label = 'changed';
    const parent = model.getRoot()!.getChildAt(0);
    parent.insertChildByIndex(1, model.createNode('new'));
    expect(labels(parent.children)).to.eql(['a', 'new', 'b']);
    expect(parent.getChildAt(2).getParent()).to.equal(parent);
  });

  it('takes any iterable, the same list twice, and data', () => {
    const children = new Set(['a']);
    const root = TreeDataModel.from([{ children, data: 7 }, { children }].values()).getRoot()!;
    expect(root.children.map((node) => [node.data, labels(node.children)])).to.eql([
      [7, ['a']],
      [undefined, ['a']],
    ]);
  });

  it('says where its input is wrong', () => {
    const loop: any = { label: 'loop' };
    loop.children = [loop];
    const cases: [any, string][] = [
      [null, 'The items are not a list'],
      [[{ label: 'a', children: 'bc' }], '"a" has children that are not a list'],
      [['a', null], 'at index 1'],
      [[loop], '"loop" has children that contain themselves'],
    ];
    for (const [items, cause] of cases) {
      expect(() => TreeDataModel.from(items)).to.throw(IllegalArgumentError, cause);
    }
  });
});
