import { IllegalArgumentError } from 'ml-elements/tree';
import { click, expect, part, press, record } from '../support/browser.js';
import { FOOD, holding, labels, logEvents, mountTree } from './support.js';

const mountLetters = (mode: string) => mountTree([...'ABCDEF'], `selection-mode="${mode}"`);

describe('<ml-tree> selection', () => {
  it('is single by default, follows the arrows and tells of changes only', async () => {
    const { tree, row, current } = await mountTree();
    const log = logEvents(tree);
    await click(row('Fruit'));
    await press(' ', 'Shift+ArrowDown', 'Control+ArrowDown');
    expect(log).to.eql(['selection-change Fruit', 'selection-change Grain']);
    expect([current(), tree.getSelection()!.getDisplayValue()]).to.eql(['Salt', 'Grain']);
  });

  it('selects nothing in the mode "none"', async () => {
    const { tree, row, current } = await mountLetters('none');
    const log = logEvents(tree);
    await click(row('E'));
    await press('Shift+ArrowDown', ' ', 'Enter');
    expect([log, current(), row('F').ariaSelected]).to.eql([['activate F'], 'F', null]);
  });

  it('takes clicks with Ctrl and Shift', async () => {
    const { tree, row, selected } = await mountLetters('multiple');
    expect(part(tree, 'tree').ariaMultiSelectable).to.equal('true');
    await click(row('B'));
    await holding('Shift', () => click(row('D')));
    expect(selected()).to.eql([...'BCD']);
    await holding('Shift', () => click(row('A')));
    expect(selected()).to.eql([...'AB']);

    const events = record(tree, 'ml-selection-change');
    await holding('Control', () => click(row('A')));
    expect(labels([events[0].node, ...events[0].selection])).to.eql([...'AB']);
    await holding('Control', () => click(row('D')));
    await holding('Control', () => holding('Shift', () => click(row('F'))));
    expect(selected()).to.eql([...'BDEF']);
    await click(row('C'));
    expect(selected()).to.eql(['C']);
  });

  it('takes keys, also if each change is assigned back', async () => {
    const { tree, selected } = await mountLetters('multiple');
    tree.addEventListener('ml-selection-change', (event) => (tree.selection = event.selection));
    tree.focus();
    const steps = [
      [[' ', 'ArrowDown', 'ArrowDown'], 'A'],
      [['Shift+ArrowDown', 'Shift+ArrowDown'], 'ACDE'],
      [['Shift+ArrowUp'], 'ACD'],
      [['Control+ '], 'AC'],
      [['End', 'Shift+ '], 'ACDEF'],
      [['Control+a'], 'ABCDEF'],
    ] as const;
    for (const [keys, expected] of steps) {
      await press(...keys);
      expect(selected().join('')).to.equal(expected);
    }
    tree.selection = null;
    await press('ArrowUp', 'Control+Shift+Home');
    expect(selected().join('')).to.equal('ABCDE');
  });

  it('is cut down by a narrower mode, and an unknown mode is single', async () => {
    const { tree, root, selected } = await mountLetters('multiple');
    tree.selection = root.children;
    tree.setAttribute('selection-mode', 'several');
    expect([tree.selectionMode, selected()]).to.eql(['single', ['A']]);
  });

  it('refuses too many nodes and those outside the tree, and stays as it was', async () => {
    const { tree, model, root, node, selected } = await mountTree(FOOD);
    tree.selection = node('Apple');
    for (const wrong of [root.children, model.createNode('loose'), 'Salt' as any]) {
      expect(() => (tree.selection = wrong)).to.throw(IllegalArgumentError);
    }
    expect(selected()).to.eql(['Apple']);
  });
});
