import type { TreeItem } from 'ml-elements/tree';
import { expect, part, press, settle } from '../support/browser.js';
import { mountTree, numbered } from './support.js';

describe('a large <ml-tree>', () => {
  it('draws few rows, each with its place in the whole', async () => {
    const parents = numbered(1000).map((label) => ({
      label,
      expanded: true,
      children: numbered(100).map((_, i) => `${label}.${i}`),
    }));
    const { tree, rows, row, scrollTo, topOf } = await mountTree(parents);
    tree.style.height = '';
    await scrollTo((500 * 101 + 43) * 32);
    const { ariaLevel, ariaPosInSet, ariaSetSize } = row('Row 500.42');
    expect([ariaLevel, ariaPosInSet, ariaSetSize]).to.eql(['2', '43', '100']);
    expect(topOf('Row 500.42')).to.equal(0);
    expect(rows().length).to.be.below(30);
  });

  it('handles a chain 10,000 deep, whose end stays readable', async () => {
    let item: TreeItem = { label: 'End' };
    for (let i = 1; i < 10_000; i++) item = { label: 'Link', children: [item] };
    const { tree, root, node, row, shown, isInView } = await mountTree(
      [item],
      'selection-mode="multiple"',
    );
    tree.makeNodeVisible(node('End'));
    await settle();
    expect([row('End').ariaLevel, isInView('End')]).to.eql(['10000', true]);
    const label = row('End').lastElementChild!;
    expect(label.clientWidth).to.be.above(0).and.equal(label.scrollWidth);

    tree.collapseAll();
    await settle();
    expect(shown()).to.eql(['Link']);
    tree.expandAll();
    tree.focus();
    await press('Control+a');
    expect(tree.selection.length).to.equal(10_000);
    root.removeChildByIndex(0);
    expect(tree.selection.length).to.equal(0);
  });

  it('reaches the last of 1,000,000 rows by scrollbar, key and script', async () => {
    const { tree, root, current, scrollTo, isInView } = await mountTree(numbered(1_000_000));
    await scrollTo(part(tree, 'tree').scrollHeight);
    expect(isInView('Row 999999')).to.be.true;
    await scrollTo(0);
    expect(isInView('Row 0')).to.be.true;

    tree.focus();
    await press('End');
    expect([current(), isInView('Row 999999')]).to.eql(['Row 999999', true]);
    tree.makeNodeVisible(root.getChildAt(654_321));
    await settle();
    await settle();
    expect([current(), isInView('Row 654321')]).to.eql(['Row 999999', true]);
  });
});
