import { TypeAhead } from '../../src/tree/type-ahead.js';
import { click, expect, press, settle, type } from '../support/browser.js';
import { FOOD, logEvents, mountTree, numbered } from './support.js';

describe('<ml-tree> by keyboard', () => {
  it('is one tab stop, which is the selected row at first', async () => {
    const { tree, provider, node, current, selected } = await mountTree(numbered(100));
    tree.selection = node('Row 3');
    provider.querySelector('button')!.focus();
    await press('Tab');
    expect(current()).to.equal('Row 3');
    await press('ArrowDown', 'Tab');
    expect(document.activeElement!.textContent).to.equal('after');
    await press('Shift+Tab');
    expect([current(), selected()]).to.eql(['Row 4', ['Row 4']]);
    await press('Shift+Tab');
    expect(document.activeElement!.textContent).to.equal('before');
  });

  it('walks, opens and closes with the arrows', async () => {
    const { tree, current, shown } = await mountTree();
    tree.focus();
    const steps = [
      ['ArrowUp', 'Fruit', 3],
      ['ArrowRight', 'Fruit', 6],
      ['ArrowRight', 'Apple', 6],
      ['ArrowRight', 'Apple', 6],
      ['ArrowDown', 'Berries', 6],
      ['ArrowLeft', 'Fruit', 6],
      ['ArrowLeft', 'Fruit', 3],
      ['ArrowLeft', 'Fruit', 3],
      ['End', 'Salt', 3],
      ['ArrowDown', 'Salt', 3],
      ['Home', 'Fruit', 3],
    ] as const;
    for (const [key, label, count] of steps) {
      await press(key);
      expect([key, current(), shown().length]).to.eql([key, label, count]);
    }
  });

  it('mirrors arrows and indent after a swap to right-to-left', async () => {
    const { tree, manager, current, row } = await mountTree();
    tree.focus();
    await manager.setLocale('ar');
    await press('ArrowLeft', 'ArrowLeft');
    expect(current()).to.equal('Apple');
    const edge = (label: string) => row(label).lastElementChild!.getBoundingClientRect().right;
    expect(edge('Apple')).to.be.below(edge('Fruit'));
    await press('ArrowRight', 'ArrowRight');
    expect([current(), row('Fruit').ariaExpanded]).to.eql(['Fruit', 'false']);
  });

  it('moves by pages', async () => {
    const { tree, current, isInView } = await mountTree(numbered(100));
    tree.focus();
    await press('PageDown', 'PageDown');
    expect([current(), isInView('Row 18')]).to.eql(['Row 18', true]);
    await press('PageUp');
    expect(current()).to.equal('Row 9');
  });

  it('expands the siblings with *', async () => {
    const { tree, shown } = await mountTree();
    tree.focus();
    await type('*');
    expect(shown()).to.eql(['Fruit', 'Apple', 'Berries', 'Cherry', 'Grain', 'Oats', 'Rye', 'Salt']);
  });

  it('activates with Enter', async () => {
    const { tree } = await mountTree();
    tree.focus();
    await press('End');
    const log = logEvents(tree);
    await press('Enter');
    expect(log).to.eql(['activate Salt']);
  });

  it('finds a row that is not drawn by its first letters', async () => {
    const { tree, current, isInView } = await mountTree([...numbered(5000), 'Zebra']);
    tree.focus();
    await type('z');
    expect([current(), isInView('Zebra')]).to.eql(['Zebra', true]);
  });

  it('selects with a space that continues no label', async () => {
    const { tree, selected } = await mountTree(FOOD, 'selection-mode="multiple"');
    tree.focus();
    await type('g ');
    expect(selected()).to.eql(['Grain']);
  });

  it('leaves other keys to the page', async () => {
    const { tree, provider } = await mountTree();
    const taken: string[] = [];
    provider.addEventListener(
      'keydown',
      (event) => event.defaultPrevented && taken.push(event.key),
    );
    tree.focus();
    await press('Escape', 'Control+c', 'Alt+ArrowDown', 'End');
    expect(taken).to.eql(['End']);
  });

  it('keeps the focus while its row is scrolled away', async () => {
    const { provider, row, current, scrollTo, isInView } = await mountTree(numbered(5000));
    await click(row('Row 2'));
    await scrollTo(100_000);
    expect([current(), isInView('Row 2'), isInView('Row 3130')]).to.eql(['Row 2', false, true]);
    await press('ArrowDown');
    expect([current(), isInView('Row 3')]).to.eql(['Row 3', true]);

    provider.querySelector('button')!.focus();
    await scrollTo(100_000);
    await press('Tab');
    await settle();
    expect([current(), isInView('Row 3')]).to.eql(['Row 3', true]);
  });

  it('hands the focus to a row after a click below the rows', async () => {
    const { tree, current } = await mountTree();
    await click(tree);
    expect(current()).to.equal('Fruit');
  });
});

describe('type-ahead', () => {
  /** The label that is current after each letter. A `|` is a pause. */
  function search(letters: string, list: string[], locale = 'en') {
    const typeAhead = new TypeAhead();
    const labels = { locale, count: list.length, at: (index: number) => list[index] };
    let [time, current] = [0, 0];
    return [...letters].flatMap((letter) => {
      time += letter === '|' ? 2000 : 100;
      if (letter === '|') return [];
      const found = typeAhead.type(letter, time, labels, current);
      return list[(current = found < 0 ? current : found)];
    });
  }

  it('narrows down, wraps around and starts again after a pause', () => {
    expect(search('bex|a', ['Ant', 'Bat', 'Bee'])).to.eql(['Bat', 'Bee', 'Bee', 'Ant']);
  });

  it('cycles on a repeated letter, unless a label has it twice', () => {
    expect(search('bbb', ['Ant', 'Bat', 'Bee'])).to.eql(['Bat', 'Bee', 'Bat']);
    expect(search('11', ['0', '1', '10', '11'])).to.eql(['1', '11']);
  });

  it('compares as the locale does', () => {
    expect(search('e', ['-', 'École'], 'fr')).to.eql(['École']);
    expect(search('a', ['-', 'Åsa', 'Anna'], 'sv')).to.eql(['Anna']);
    expect(search('i', ['-', 'Isparta', 'İzmir'], 'tr')).to.eql(['İzmir']);
  });
});
