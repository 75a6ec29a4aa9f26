import type { ControlType } from 'ml-elements/inspector';
import { click, expect, focused, part, press, settle, type } from '../support/browser.js';
import { handlerFor, inspect } from './support.js';

describe('ml-inspector: controls', () => {
  const values = {
    text: 'a',
    multiline: 'a\nb',
    number: 1.5,
    check: true,
    list: 'y',
    combo: 'free',
    color: '#102030',
    date: '2030-05-01',
    time: '09:30',
  };
  const everyControl = handlerFor(Object.keys(values), {
    describePropertyLine: (name) => ({ control: name as ControlType, items: ['x', 'y'] }),
  });

  it('shows a value in each kind of control, accessibly', async () => {
    const { inspector, control, input } = await inspect([everyControl], [{ ...values }]);
    for (const [name, value] of Object.entries(values))
      expect(control(name)[name === 'check' ? 'checked' : 'value'], name).to.equal(value);
    expect(input('multiline').localName).to.equal('textarea');
    await expect(inspector).to.be.accessible();
  });

  it('commits each kind of control once', async () => {
    const object = { ...values };
    const { control, edits, draft, enter } = await inspect([everyControl], [object]);
    await draft('multiline', 'c');
    await press('Enter', 'd', 'Tab', 'ArrowUp', 'Tab', ' ', 'Tab', 'ArrowUp');
    await enter('combo', 'x');
    await enter('date', '6/2/2031');
    await enter('time', '10:45 AM');
    // No test can reach into the browser's colour picker.
    control('color').value = '#ffffff';
    control('color').dispatchEvent(new Event('change'));
    await settle();
    expect(object).to.eql({
      text: 'a',
      multiline: 'c\nd',
      number: 2.5,
      check: false,
      list: 'x',
      combo: 'x',
      color: '#ffffff',
      date: '2031-06-02',
      time: '10:45',
    });
    expect(edits.length).to.equal(8);
  });

  it('gives the choice of a list the type of the value that it replaces', async () => {
    const object = { size: 2 };
    const factory = handlerFor(['size'], {
      describePropertyLine: () => ({ control: 'list', items: [1, 2] }),
    });
    const { control } = await inspect([factory], [object]);
    control('size').focus();
    await press('ArrowUp');
    expect(object.size).to.equal(1);
  });

  it("takes the handler's own element, with a value of any type", async () => {
    const own = Object.assign(document.createElement('div'), { value: [0], textContent: 'Add' });
    own.addEventListener('click', () => {
      own.value = [...own.value, 2];
      own.dispatchEvent(new Event('change'));
    });
    const object = { a: [1] };
    await inspect(
      [handlerFor(['a'], { describePropertyLine: () => ({ control: own }) })],
      [object],
    );
    await click(own);
    expect(object.a).to.eql([1, 2]);
  });

  it('keeps a control read-only that the handler made so', async () => {
    const factory = handlerFor(['text', 'color'], {
      describePropertyLine: (name, factory) => ({
        control: factory.createPropertyControl(name as ControlType, true),
      }),
    });
    const { input, control } = await inspect([factory], [values]);
    expect([input('text').readOnly, control('color').disabled]).to.eql([true, true]);
  });

  it('shows a faulty description at its line, with the value', async () => {
    const factory = handlerFor(['a', 'b'], {
      describePropertyLine: (name): any => ({ control: name === 'a' ? 'dial' : 7 }),
    });
    const { error, input } = await inspect([factory], [{ a: 1 }]);
    expect(error('a')).to.include('"dial" is not among the control types');
    expect(error('b')).to.include('control type or an element');
    expect(input('a')).to.include({ value: '1', readOnly: true });
  });
});

describe('ml-inspector: the list', () => {
  const catalogs = {
    en: { width: 'Width', size: 'Size', widthHelp: 'How wide' },
    de: { width: 'Breite', size: 'Größe', widthHelp: 'Wie breit' },
  };
  const factory = handlerFor(['width', 'title', 'unit'], {
    describePropertyLine: (name) =>
      ({
        width: { labelId: 'width', categoryId: 'size', helpId: 'widthHelp' },
        title: { label: '<b>Title</b>' },
        unit: { label: 'Unit', categoryId: 'size', indent: 1 },
      })[name],
  });
  const setUp = () => inspect([factory], [{ width: 1, title: '', unit: '' }], { catalogs });

  it('groups and indents the lines, and follows a swap with names, categories and help', async () => {
    const { inspector, manager, texts, input, line } = await setUp();
    const indentOf = (name: string) =>
      parseFloat(getComputedStyle(line(name).firstElementChild!).paddingInlineStart);
    expect(texts('name')).to.eql(['<b>Title</b>', 'Width', 'Unit']);
    expect(indentOf('unit')).to.be.above(indentOf('width'));
    await click(line('width').firstElementChild!);
    expect(texts('help')).to.eql(['Width How wide']);

    await manager.setLocale('de');
    await settle();
    expect([texts('category'), texts('help')]).to.eql([['Größe'], ['Breite Wie breit']]);
    expect(input('width').ariaLabel).to.equal('Breite');
    expect(part(inspector, 'filter').ariaLabel).to.equal('Eigenschaften filtern');
    expect(focused() === input('width'), 'focus').to.be.true;
    await expect(inspector).to.be.accessible();
  });

  it('puts the names on the right in Arabic', async () => {
    const { manager, line, control } = await setUp();
    await manager.setLocale('ar');
    await settle();
    const { left } = line('width').firstElementChild!.getBoundingClientRect();
    expect(left).to.be.above(control('width').getBoundingClientRect().left);
  });

  it('filters by name and category, also in a collapsed category', async () => {
    const { inspector, names, texts } = await setUp();
    await click(part(inspector, 'category'));
    expect(names()).to.eql(['title']);
    inspector.focus();
    await type('WID');
    expect(names()).to.eql(['width']);
    await type('x');
    expect([texts('category'), texts('empty')]).to.eql([[], ['No property matches the filter']]);
    await press('Escape');
    await type('size');
    expect(names()).to.eql(['width', 'unit']);
  });

  it('moves by arrow keys, and out of a control that uses them by Ctrl', async () => {
    const { inspector, input, names } = await setUp();
    inspector.focus();
    await press('ArrowDown');
    expect(focused() === input('title'), 'focus').to.be.true;
    await press('ArrowDown', 'ArrowDown', 'ArrowDown');
    expect(focused() === input('width'), 'focus').to.be.true;
    await press('Control+ArrowDown');
    expect(focused() === input('unit'), 'focus').to.be.true;
    expect(input('width').value).to.equal('0');
    await press('ArrowUp', 'Control+ArrowUp', 'Enter');
    expect(names()).to.eql(['title']);
    await press('ArrowUp', 'ArrowUp');
    expect(part(inspector, 'filter').matches(':focus-within')).to.be.true;
  });
});
