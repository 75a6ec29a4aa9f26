import type { MlTree, TreeItem } from 'ml-elements/tree';
import { TreeDataModel } from 'ml-elements/tree';
import { click, expect, part, press, record, settle, until } from '../support/browser.js';
import { logEvents, mountTree } from './support.js';

const LAZY: TreeItem[] = [{ label: 'Remote', childrenOnDemand: true }, { label: 'Local' }];

/** Gives the trees a loader whose requests the test answers. */
function holdRequests(...trees: MlTree[]) {
  const requests: { resolve(children: any): void; reject(error: unknown): void }[] = [];
  for (const tree of trees) {
    tree.loadChildren = () => new Promise((resolve, reject) => requests.push({ resolve, reject }));
  }
  return requests;
}

describe('<ml-tree> loading children', () => {
  it('shows a busy row, then the children, and asks only once', async () => {
    const { tree, model, node, row, shown, toggle } = await mountTree(LAZY);
    const requests = holdRequests(tree);
    const expansion = tree.expandNode(node('Remote'));
    await settle();
    expect([row('Remote').ariaBusy, part(tree, 'status').textContent]).to.eql(['true', 'Loading…']);
    await expect(tree).to.be.accessible();

    requests[0].resolve(['a', { label: 'b' }, model.createNode('c')]);
    expect(await expansion).to.be.true;
    await toggle('Remote');
    await toggle('Remote');
    expect(shown()).to.eql(['Remote', 'a', 'b', 'c', 'Local']);
    expect([requests.length, row('Remote').ariaBusy, part(tree, 'status')]).to.eql([1, null, null]);
  });

  it('lets the loader append the children itself', async () => {
    const { tree, model, shown, toggle } = await mountTree(LAZY);
    tree.loadChildren = async (node) => void node.appendChild(model.createNode('a'));
    await toggle('Remote');
    expect(shown()).to.eql(['Remote', 'a', 'Local']);
  });

  it('makes a leaf of an empty result', async () => {
    const { tree, row, toggle } = await mountTree(LAZY);
    tree.loadChildren = async () => [];
    await toggle('Remote');
    expect(row('Remote').ariaExpanded).to.equal(null);
  });

  for (const [toggles, expected] of [
    [2, ['Remote', 'Local']],
    [3, ['Remote', 'a', 'Local']],
  ] as const) {
    it(`makes one request for ${toggles} toggles, and ends as last asked`, async () => {
      const { tree, shown, toggle } = await mountTree(LAZY);
      const requests = holdRequests(tree);
      for (let i = 0; i < toggles; i++) await toggle('Remote');
      requests[0].resolve(['a']);
      await settle();
      expect([requests.length, shown()]).to.eql([1, expected]);
    });
  }

  it('shows a failure at the node, and retries by key and by button', async () => {
    const { tree, node, row, shown, current } = await mountTree(LAZY);
    const [requests, errors, log] = [holdRequests(tree), record(tree, 'ml-error'), logEvents(tree)];
    const expansion = tree.expandNode(node('Remote'));
    requests[0].reject(new Error('<b>offline'));
    expect(await expansion).to.be.false;
    await settle();
    expect(row('Remote').textContent).to.include('Could not load: <b>offline');
    expect(tree.shadowRoot!.querySelector('[role=status]')!.textContent).to.include('offline');
    expect([errors[0].message, log.at(-1)]).to.eql(['<b>offline', 'collapsed Remote']);
    await expect(tree).to.be.accessible();

    tree.focus();
    await press('ArrowRight');
    requests[1].reject('still offline');
    await settle();
    await click(part(tree, 'retry'));
    requests[2].resolve(['a']);
    await settle();
    expect([shown(), current()]).to.eql([['Remote', 'a', 'Local'], 'Remote']);
    expect(part(tree, 'error')).to.equal(null);
  });

  it('adds nothing of a result with a fault in it', async () => {
    const { tree, node } = await mountTree(LAZY);
    const errors = record(tree, 'ml-error');
    for (const result of [['a', node('Local')], ['a', null], { a: 1 }]) {
      tree.loadChildren = () => result as any;
      await tree.expandNode(node('Remote'));
    }
    expect(errors.map(({ error }) => error.name)).to.eql(Array(3).fill('IllegalArgumentError'));
    expect(node('Remote').getChildCount()).to.equal(0);
  });

  it("says it in the user's language, also the reason if that is a text id", async () => {
    const catalogs = { en: { offline: 'Offline' }, de: { offline: 'Kein Netz' } };
    const { tree, manager, toggle } = await mountTree(LAZY, '', { catalogs });
    record(tree, 'ml-error');
    tree.loadChildren = () => Promise.reject(new Error('offline'));
    await toggle('Remote');
    await manager.setLocale('de');
    await settle();
    expect(part(tree, 'error').textContent).to.equal('Laden fehlgeschlagen: Kein Netz');
  });

  it('makes one request for two trees of one model', async () => {
    const one = await mountTree(LAZY);
    const two = await mountTree(one.model);
    const requests = holdRequests(one.tree, two.tree);
    const expansions = [one, two].map(({ tree }) => tree.expandNode(one.node('Remote')));
    requests[0].resolve(['a']);
    await Promise.all(expansions);
    await settle();
    expect([requests.length, two.shown()]).to.eql([1, ['Remote', 'a', 'Local']]);
  });

  it('loads what is expanded from the start, but nothing for expandAll', async () => {
    const { tree, shown } = await mountTree([{ ...LAZY[0], expanded: true }]);
    tree.loadChildren = () => [{ label: 'Deeper', childrenOnDemand: true }];
    await settle();
    tree.expandAll();
    await settle();
    expect(shown()).to.eql(['Remote', 'Deeper']);
  });

  it('loads the children of a hidden root, and offers a retry', async () => {
    const model = TreeDataModel.from([]);
    model.getRoot()!.setHasChildrenOnDemand(true);
    const { tree, provider, shown, current } = await mountTree(model);
    record(tree, 'ml-error');
    const requests = holdRequests(tree);
    await until(() => part(tree, 'status'));
    requests[0].reject(new Error('offline'));
    await settle();
    await expect(tree).to.be.accessible();
    provider.querySelector('button')!.focus();
    await press('Tab', 'Enter');
    requests[1].resolve(['a']);
    await settle();
    expect([shown(), current()]).to.eql([['a'], 'a']);
  });

  it('is not disturbed by an answer for a node that has gone', async () => {
    const { tree, root, shown, toggle } = await mountTree(LAZY);
    const requests = holdRequests(tree);
    await toggle('Remote');
    root.removeChildByIndex(0);
    requests[0].resolve(['a']);
    await settle();
    expect(shown()).to.eql(['Local']);
  });
});
