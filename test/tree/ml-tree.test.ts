import 'ml-elements/dialog';
import { IllegalArgumentError, TreeDataModel, type MlTreeEvent } from 'ml-elements/tree';
import { click, expect, mount, part, press, settle, until } from '../support/browser.js';
import { FOOD, labels, logEvents, mountTree, numbered, rowsOf } from './support.js';

const image = (name: string) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" id="${name}"/>`;

describe('<ml-tree>', () => {
  it('is an accessible tree, with rows and without', async () => {
    const { tree, node, row } = await mountTree();
    tree.expandAll();
    tree.selection = node('Apple');
    await settle();
    const { ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded } = row('Berries');
    expect([ariaLevel, ariaPosInSet, ariaSetSize, ariaExpanded]).to.eql(['2', '2', '3', 'true']);
    expect([row('Apple').ariaExpanded, row('Apple').ariaSelected]).to.eql([null, 'true']);
    expect(part(tree, 'tree').ariaLabel).to.equal('Food');
    await expect(tree).to.be.accessible();
    tree.model = null;
    await settle();
    await expect(tree).to.be.accessible();
  });

  it('takes its name from aria-label', async () => {
    const { element } = await mount('<ml-tree aria-label="Files"></ml-tree>');
    element.model = TreeDataModel.from(FOOD);
    await settle();
    expect(part(element, 'tree').ariaLabel).to.equal('Files');
    await expect(element).to.be.accessible();
  });

  it('shows a root that was set, and hides it on request', async () => {
    const model = new TreeDataModel();
    model.setRoot(model.createNode('Root'));
    model.getRoot()!.appendChild(model.createNode('Child'));
    const { tree, shown, row, toggle } = await mountTree(model);
    await toggle('Root');
    expect([shown(), row('Child').ariaLevel]).to.eql([['Root', 'Child'], '2']);
    tree.setAttribute('root-displayed', 'false');
    await settle();
    expect([shown(), row('Child').ariaLevel]).to.eql([['Child'], '1']);
    tree.removeAttribute('root-displayed');
    expect(tree.rootDisplayed).to.be.true;
  });

  it('shows labels as text', async () => {
    const { tree, shown } = await mountTree(['<img src=x> & <b>']);
    expect(shown()).to.eql(['<img src=x> & <b>']);
    expect(tree.shadowRoot!.querySelector('img, b')).to.equal(null);
  });

  it('gives a tooltip to a label that is cut, and to no other', async () => {
    const long = 'long '.repeat(200);
    const { row } = await mountTree([long, 'short']);
    const cells = [long, 'short'].map((label) => row(label).lastElementChild as HTMLElement);
    for (const cell of cells) await click(cell);
    expect(cells.map(({ title }) => title)).to.eql([long, '']);
  });

  it('translates text ids, and keeps focus and selection in a swap', async () => {
    const catalogs = {
      en: { fruit: 'Fruit', n: '{n} more' },
      de: { fruit: 'Obst', n: 'noch {n}' },
    };
    const { tree, manager, shown, current, row } = await mountTree(
      [
        { labelId: 'fruit' },
        { label: { id: 'n', args: { n: 2 } } },
        { labelId: 'no', label: 'Salt' },
      ],
      'label-id="fruit"',
      { catalogs },
    );
    await click(row('Fruit'));
    await manager.setLocale('de');
    await settle();
    expect(shown()).to.eql(['Obst', 'noch 2', 'Salt']);
    expect([current(), row('Obst').ariaSelected]).to.eql(['Obst', 'true']);
    expect(part(tree, 'tree').ariaLabel).to.equal('Obst');
  });

  it("shows a node's images by its state", async () => {
    const [open, closed, own] = ['open', 'closed', 'own'].map(image);
    const { node, row, toggle } = await mountTree([
      { label: 'A', children: ['B'], expandedGraphicURL: open, collapsedGraphicURL: closed },
    ]);
    const sources = () =>
      [...row('A').querySelectorAll('img')].map((img) => img.getAttribute('src'));
    expect(sources()).to.eql([closed]);
    node('A').setNodeGraphicURL(own);
    await toggle('A');
    expect(sources()).to.eql([open, own]);
  });

  it('shares a model with another tree, but not its state', async () => {
    const one = await mountTree();
    const two = await mountTree(one.model);
    await one.tree.expandNode(one.node('Grain'));
    one.root.removeChildByIndex(0);
    one.node('Salt').setDisplayValue('Pepper');
    await settle();
    expect(one.shown()).to.eql(['Grain', 'Oats', 'Rye', 'Pepper']);
    expect(two.shown()).to.eql(['Grain', 'Pepper']);
  });

  it('starts afresh with another model', async () => {
    const { tree, node, scrollTo, topOf } = await mountTree(numbered(100));
    tree.selection = node('Row 50');
    await scrollTo(1600);
    tree.model = TreeDataModel.from(numbered(200));
    await settle();
    expect([tree.selection, topOf('Row 0')]).to.eql([[], 0]);
  });

  it('catches up with edits made while it was out of the page', async () => {
    const { tree, provider, root, scrollTo, topOf } = await mountTree(numbered(100));
    await scrollTo(1600);
    tree.remove();
    root.getChildAt(50).setDisplayValue('Renamed');
    provider.append(tree);
    await settle();
    expect(topOf('Renamed')).to.equal(0);
  });

  it('refuses what is not of its model', async () => {
    const { tree } = await mountTree();
    const foreign = new TreeDataModel().createNode('x');
    expect(() => tree.expandNode(foreign)).to.throw(IllegalArgumentError, 'another model');
    expect(() => tree.makeNodeVisible(null as any)).to.throw(IllegalArgumentError);
    expect(() => (tree.model = FOOD as any)).to.throw(IllegalArgumentError, 'TreeDataModel.from');
  });

  it('takes properties that were set before it was upgraded', async () => {
    const { provider } = await mount('');
    const model = TreeDataModel.from(FOOD);
    const tree = document.implementation.createHTMLDocument().createElement('ml-tree');
    Object.assign(tree, { selection: model.getRoot()!.children, selectionMode: 'multiple', model });
    provider.append(tree);
    await settle();
    expect(labels(tree.selection)).to.eql(['Fruit', 'Grain', 'Salt']);
  });

  it('takes no input while disabled', async () => {
    const { tree, provider, row, toggle } = await mountTree(FOOD, 'disabled');
    const log = logEvents(tree);
    await click(row('Salt'));
    await toggle('Fruit');
    provider.querySelector('button')!.focus();
    await press('Tab');
    expect([log, document.activeElement!.textContent]).to.eql([[], 'after']);
  });
});

describe('<ml-tree> events', () => {
  it('names the node before and after it expands or collapses', async () => {
    const { tree, toggle } = await mountTree();
    const log = logEvents(tree);
    await toggle('Grain');
    await toggle('Grain');
    expect(log).to.eql([
      'expanding Grain',
      'expanded Grain',
      'collapsing Grain',
      'collapsed Grain',
    ]);
  });

  it('obeys a veto, whoever asks', async () => {
    const { tree, node, shown, toggle } = await mountTree();
    const veto = (label: string) => (event: MlTreeEvent) =>
      event.node === node(label) && event.preventDefault();
    tree.addEventListener('ml-expanding', veto('Fruit'));
    tree.addEventListener('ml-collapsing', veto('Grain'));
    await toggle('Fruit');
    expect(await tree.expandNode(node('Fruit'))).to.be.false;
    expect(tree.makeNodeVisible(node('Apple'))).to.be.false;
    tree.expandAll();
    expect(tree.collapseNode(node('Grain'))).to.be.false;
    tree.collapseAll();
    await settle();
    expect(shown()).to.eql(['Fruit', 'Grain', 'Oats', 'Rye', 'Salt']);
  });

  it('expands and collapses all without listeners, and asks one that comes later', async () => {
    const tree = Object.assign(document.createElement('ml-tree'), {
      model: TreeDataModel.from(FOOD),
    });
    (await mount('')).provider.append(tree);
    await settle();
    tree.expandAll();
    await settle();
    expect(rowsOf(tree).shown()).to.include('Currant');
    tree.addEventListener('ml-collapsing', (event) => event.preventDefault(), { once: true });
    tree.collapseAll();
    await settle();
    expect(rowsOf(tree).shown()).to.eql(['Fruit', 'Apple', 'Berries', 'Cherry', 'Grain', 'Salt']);
  });

  it('expands a childless on-demand node, which a listener can fill', async () => {
    const { tree, model, shown, toggle } = await mountTree([
      { label: 'A', childrenOnDemand: true },
    ]);
    const log = logEvents(tree);
    tree.addEventListener('ml-expanding', ({ node }) => {
      node.appendChild(model.createNode('A.1'));
      void tree.expandNode(node);
    });
    await toggle('A');
    expect([log, shown()]).to.eql([
      ['expanding A', 'expanded A'],
      ['A', 'A.1'],
    ]);
  });

  it('activates on a double click, which toggles a branch unless prevented', async () => {
    const { tree, node, row } = await mountTree();
    const log = logEvents(tree);
    const doubleClick = () =>
      row('Grain').dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    doubleClick();
    expect(log.slice(0, 2)).to.eql(['selection-change Grain', 'activate Grain']);
    tree.addEventListener('ml-activate', (event) => event.preventDefault());
    doubleClick();
    expect(tree.isNodeExpanded(node('Grain'))).to.be.true;
  });

  it("calls a dialog's handler for each, and for a selection change by default", async () => {
    const types = ['expanding', 'expanded', 'collapsing', 'collapsed', 'activate'];
    const bindings = types.map((type) => `ml-${type}:${type}`).join(' ');
    const { element: dialog } = await mount(
      `<ml-dialog heading="Food"><ml-tree name="food" data-handler="picked ${bindings}"></ml-tree></ml-dialog>`,
    );
    const calls: string[] = [];
    dialog.handler = {
      callHandlerMethod(_: unknown, event: MlTreeEvent, name: string) {
        calls.push(`${name} ${event.node.getDisplayValue()}`);
        if (event.node.getDisplayValue() === 'Grain') event.preventDefault();
        return true;
      },
    };
    const tree = dialog.getControl('food');
    tree.model = TreeDataModel.from(FOOD);
    void dialog.execute();
    await until(() => rowsOf(tree).shown().length === 3 && document.activeElement === tree);
    await press('Enter', 'ArrowLeft', 'ArrowDown', 'ArrowRight');
    expect(calls).to.eql([
      ...['picked', 'activate', ...types.slice(0, 4)].map((name) => `${name} Fruit`),
      'picked Grain',
      'expanding Grain',
    ]);
    expect(dialog.open).to.be.true;
  });
});
