import { click, expect, press, settle } from '../support/browser.js';
import { logEvents, mountTree, numbered } from './support.js';

describe('<ml-tree> while its model changes', () => {
  it('holds the rows in view still, with focus and selection', async () => {
    const { model, root, row, current, selected, scrollTo, topOf } = await mountTree(numbered(500));
    await scrollTo(3210);
    await click(row('Row 104'));
    const top = topOf('Row 104');
    const edits = [
      () => numbered(50).forEach(() => root.insertChildByIndex(0, model.createNode('New'))),
      () => numbered(120).forEach(() => root.removeChildByIndex(0)),
      () => root.appendChild(model.createNode('Last')),
    ];
    for (const edit of edits) {
      edit();
      await settle();
      expect([topOf('Row 104'), current(), selected()]).to.eql([top, 'Row 104', ['Row 104']]);
    }
    expect([row('Row 104').ariaPosInSet, row('Row 104').ariaSetSize]).to.eql(['35', '431']);
  });

  it('lets a moved node keep its expansion, selection and focus', async () => {
    const { tree, root, node, row, shown, current, selected, toggle } = await mountTree();
    await toggle('Grain');
    await click(row('Rye'));
    const log = logEvents(tree);
    root.insertChildByIndex(0, root.removeChild(node('Grain')));
    await settle();
    expect(shown()).to.eql(['Grain', 'Oats', 'Rye', 'Fruit', 'Salt']);
    expect([current(), selected(), log]).to.eql(['Rye', ['Rye'], []]);
  });

  it('unselects a removed node and passes its focus on', async () => {
    const { tree, model, root, node, row, current, selected, toggle } = await mountTree();
    await toggle('Grain');
    await click(row('Oats'));
    const log = logEvents(tree);
    root.removeChild(node('Grain'));
    expect(selected()).to.eql([]);
    await settle();
    expect([current(), log]).to.eql(['Salt', ['selection-change null']]);

    root.removeChild(node('Salt'));
    await settle();
    expect(current()).to.equal('Fruit');
    root.removeChild(node('Fruit'));
    await settle();
    root.appendChild(model.createNode('New'));
    await settle();
    expect(current()).to.equal('New');
  });

  it('shows the children of a former leaf', async () => {
    const { tree, model, node, shown } = await mountTree();
    node('Oats').appendChild(model.createNode('Flakes'));
    tree.expandAll();
    await settle();
    expect(shown().slice(-5)).to.eql(['Grain', 'Oats', 'Flakes', 'Rye', 'Salt']);
  });

  it('passes the focus to the ancestor that hides it', async () => {
    const { tree, node, row, current, selected } = await mountTree();
    tree.makeNodeVisible(node('Currant'));
    await settle();
    await click(row('Currant'));
    tree.collapseAll();
    await settle();
    expect([current(), selected()]).to.eql(['Fruit', ['Currant']]);
  });

  it('never takes the focus from elsewhere', async () => {
    const { tree, root, row, node } = await mountTree();
    await click(row('Fruit'));
    await press('Tab');
    root.removeChildByIndex(0);
    tree.selection = node('Salt');
    tree.makeNodeVisible(node('Rye'));
    await settle();
    expect(document.activeElement!.textContent).to.equal('after');
  });
});
