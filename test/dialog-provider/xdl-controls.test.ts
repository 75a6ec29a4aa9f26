import { click, expect, focused, part, press, settle, type } from '../support/browser.js';
import { control, element, items, on, open, xdl } from './support.js';

const board = (...controls: string[]) => element('bulletinboard', {}, ...controls);
const LARGE = { width: 150, height: 80 };

describe('the controls of an .xdl dialog', () => {
  it('are all accessible, with or without a label', async () => {
    const kinds =
      `button checkbox combobox currencyfield datefield filecontrol fixedline formattedfield
      frame img linklabel menulist multipage numericfield patternfield progressmeter scrollbar
      spinbutton table text textfield timefield titledbox treecontrol`.split(/\s+/);
    const controls = kinds.map((kind, index) =>
      control(kind, kind, {
        row: index % 8,
        left: 5 + 90 * Math.floor(index / 8),
        value: index % 2 ? 1 : '',
      }),
    );
    const radios = element('radiogroup', {}, control('radio', 'radio', { row: 8 }));
    const { dialog } = await open(xdl([...controls, radios], { width: 280 }));
    await expect(dialog).to.be.accessible();
  });

  it('take the label before them as their name, else the one beside them', async () => {
    const { get } = await open(
      xdl([
        control('textfield', 'beside', { row: 3, left: 92 }),
        control('text', 'l1', { value: 'Before' }),
        control('numericfield', 'after', { row: 6 }),
        control('text', 'l2', { row: 3, value: 'Beside' }),
      ]),
    );
    const names = ['after', 'beside'].map((name) => part(get(name), 'input').ariaLabel);
    expect(names).to.eql(['Before', 'Beside']);
  });

  it('begin in the state that the file gives', async () => {
    const chosen = (value: string) => ({ value, selected: true });
    const { get } = await open(
      xdl([
        control('checkbox', 'mixed', { tristate: true }),
        control('button', 'toggle', { row: 1, toggled: 1, value: 'T' }),
        control(
          'menulist',
          'many',
          { row: 2, multiselection: true },
          items(chosen('a'), 'b', chosen('c')),
        ),
        control('textfield', 'secret', { row: 3, echochar: '*' }),
        control('currencyfield', 'money', { row: 4, value: 1234.5, 'currency-symbol': '€' }),
        control('text', 'plain', { row: 5, value: 'a~b', nolabel: true, visible: false }),
      ]),
    );
    expect([get('mixed').indeterminate, get('many').value, get('secret').type]).to.eql([
      true,
      ['a', 'c'],
      'password',
    ]);
    expect(part<HTMLInputElement>(get('money'), 'input').value).to.equal('€1234.50');
    expect(get('plain')).to.include({ label: 'a~b', hidden: true });
    await click(get('toggle'));
    expect(get('toggle').checked).to.be.true;
  });

  it('keep OK from closing over a number that is out of range, and say why', async () => {
    const { dialog, get } = await open(
      xdl([
        control('numericfield', 'n', { 'value-max': 9 }),
        control('button', 'ok', { row: 3, 'button-type': 'ok' }),
      ]),
    );
    await type('10');
    await click(get('ok'));
    const error = part(get('n'), 'error');
    expect([dialog.open, getComputedStyle(error).opacity]).to.eql([true, '1']);
    expect(error.textContent).to.contain('9');
  });

  it('spin by the step of the file, from any value', async () => {
    const { get } = await open(xdl([control('numericfield', 'n', { value: 3, 'value-step': 5 })]));
    await press('ArrowUp');
    expect([get('n').value, get('n').checkValidity()]).to.eql([8, true]);
  });

  it('count with a scroll bar and a spin button', async () => {
    const adjust = on('adjustmentvaluechange', 'adjust');
    const { dialog, get, calls } = await open(
      xdl([
        control(
          'scrollbar',
          'bar',
          { curpos: 2, maxpos: 10, 'visible-size': 4, pageincrement: 3 },
          adjust,
        ),
        control('spinbutton', 'spin', { row: 1, curval: 4, increment: 2 }, adjust),
      ]),
    );
    await press('PageDown', 'End', 'ArrowRight', 'Tab', 'ArrowUp');
    await click(get('spin').shadowRoot.querySelector('.less'));
    await press('ArrowDown');
    expect(dialog.values).to.eql({ bar: 6, spin: 2 });
    expect(calls).to.have.length(5);
  });

  it('give the name and the file that is picked', async () => {
    const { get, calls } = await open(
      xdl([control('filecontrol', 'file', { value: 'old' }, on('textchange', 'changed'))]),
    );
    const transfer = new DataTransfer();
    transfer.items.add(new File(['x'], 'notes.txt'));
    const picker = get('file').shadowRoot.querySelector('[type=file]');
    picker.files = transfer.files;
    picker.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    await settle();
    expect([get('file').value, await get('file').files[0].text(), calls]).to.eql([
      'notes.txt',
      'x',
      ['changed'],
    ]);
    await type('!');
    expect([get('file').value.length, get('file').files]).to.eql([10, []]);
  });

  it('are placed relative to their frame', async () => {
    const inner = control(
      'button',
      'inner',
      { left: 15, top: 20, value: 'x' },
      on('performaction', 'go'),
    );
    const { get, calls } = await open(
      xdl([
        control(
          'frame',
          'frame',
          { ...LARGE, left: 30 },
          element('title', { value: 'Frame' }),
          board(inner),
        ),
      ]),
    );
    const [outer, own] = ['frame', 'inner'].map((name) => get(name).getBoundingClientRect());
    expect(own.left - outer.left).to.be.closeTo(outer.width / 10, 0.5);
    expect(own.top - outer.top).to.be.closeTo(outer.height / 4, 0.5);
    await click(get('inner'));
    expect([get('frame').label, calls]).to.eql(['Frame', ['go']]);
  });

  it('show one page of a multipage, chosen by tabs', async () => {
    const page = (name: string) =>
      control('page', name, { title: `~${name}` }, board(control('textfield', `in${name}`)));
    const { dialog, get } = await open(
      xdl([control('multipage', 'tabs', { ...LARGE, value: 2 }, board(page('A'), page('B')))]),
    );
    const shown = () => ['inA', 'inB'].filter((name) => get(name).checkVisibility());
    expect(shown()).to.eql(['inB']);
    await expect(dialog).to.be.accessible();
    get('tabs').focus();
    await press('ArrowRight');
    expect([shown(), get('tabs').value, focused()!.textContent!.trim()]).to.eql([['inA'], 1, 'A']);
    await press('Tab');
    await type('x');
    expect(dialog.values).to.eql({ inA: 'x', inB: '' });
  });

  it('include a table and a tree that code fills', async () => {
    const { get } = await open(
      xdl([
        control('table', 'table', LARGE),
        control('treecontrol', 'tree', { row: 6, selectiontype: 'multi' }),
      ]),
    );
    Object.assign(get('table'), { columns: ['Name'], items: [['<b>'], [2]] });
    await settle();
    const cells = [...get('table').shadowRoot.querySelectorAll('th, td')];
    expect(cells.map(({ textContent }) => textContent)).to.eql(['Name', '<b>', '2']);
    expect(get('tree').matches('ml-tree:defined')).to.be.true;
    expect(get('tree').selectionMode).to.equal('multiple');
  });
});

describe('the less usual attributes of an .xdl file', () => {
  const styled = (style: Record<string, string>) => {
    const styles = element('styles', {}, element('style', { 'style-id': 0, ...style }));
    return open(xdl([control('text', 'label', { value: 'Text', 'style-id': 0 })], {}, styles));
  };

  it('leave an automatic colour to the page', async () => {
    const { dialog, get } = await styled({ 'text-color': '0xffffffff' });
    expect(getComputedStyle(get('label')).color).to.equal(getComputedStyle(dialog).color);
  });

  it('may name several fonts', async () => {
    const { get } = await styled({ 'font-name': 'Arial;Helvetica' });
    expect(get('label').style.fontFamily).to.equal('Arial, Helvetica, sans-serif');
  });

  it('show the seconds of a long time format', async () => {
    const { get } = await open(xdl([control('timefield', 'time', { 'time-format': '24h_long' })]));
    expect(get('time').seconds).to.be.true;
  });
});
