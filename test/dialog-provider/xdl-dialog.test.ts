import { sendMouse } from '@web/test-runner-commands';
import { centerOf, click, expect, focused, part, press, settle, type } from '../support/browser.js';
import { control, element, items, on, open, xdl } from './support.js';

const focusedName = () => document.activeElement!.getAttribute('name');
const box = (target: Element) => target.getBoundingClientRect();

describe('the layout of an .xdl dialog', () => {
  const FILE = xdl([control('button', 'a', { left: 20, top: 10, width: 50, height: 15 })]);

  it('scales with the font, and mirrors', async () => {
    const { dialog, get, manager } = await open(FILE);
    const board = dialog.querySelector('ml-xdl-board')!;
    const unit = () => box(board).width / 200;
    const usual = unit();
    dialog.style.fontSize = '150%';
    expect(unit() / usual).to.be.closeTo(1.5, 0.1);
    expect(box(get('a')).left - box(board).left).to.be.closeTo(20 * unit(), 0.5);
    expect(box(part(get('a'), 'button')).height).to.be.closeTo(15 * unit(), 0.5);
    await manager.setLocale('ar');
    expect(box(board).right - box(get('a')).right).to.be.closeTo(20 * unit(), 0.5);
  });

  it('scrolls when it is larger than the window', async () => {
    const far = control(
      'button',
      'far',
      { left: 1900, top: 1900, value: 'x' },
      on('performaction', 'far'),
    );
    const { dialog, get, calls } = await open(xdl([far], { width: 2000, height: 2000 }));
    expect(box(part(dialog, 'dialog')).width).to.be.at.most(innerWidth);
    expect(box(part(dialog, 'dialog')).height).to.be.at.most(innerHeight);
    await click(get('far'));
    expect(calls).to.eql(['far']);
  });

  it('applies styles and alignment', async () => {
    const style = {
      'style-id': 1,
      'text-color': '0xff',
      'background-color': 16776960,
      'font-weight': 150,
      'font-slant': 'italic',
    };
    const head = element('styles', {}, element('style', style));
    const { get } = await open(
      xdl([control('text', 'a', { 'style-id': 1, align: 'right' })], {}, head),
    );
    const { color, backgroundColor, fontWeight, fontStyle, textAlign } = getComputedStyle(get('a'));
    expect([color, backgroundColor, fontWeight, fontStyle, textAlign]).to.eql([
      'rgb(0, 0, 255)',
      'rgb(255, 255, 0)',
      '700',
      'italic',
      'end',
    ]);
  });

  it('shows the controls of the current step, and all of them on step 0', async () => {
    const texts = [0, 1, 2].map((page) => control('text', `t${page}`, { page }));
    const { dialog, get } = await open(xdl(texts, { page: 2 }));
    const shown = () => ['t0', 't1', 't2'].filter((name) => get(name).checkVisibility());
    expect(shown()).to.eql(['t0', 't2']);
    dialog.step = 0;
    expect(shown()).to.eql(['t0', 't1', 't2']);
  });

  it('lets a click through a box that is drawn over a control', async () => {
    const { get } = await open(
      xdl([
        control('checkbox', 'a', { value: 'A long enough label' }),
        control('titledbox', 'box', { left: 0, top: 0, width: 150, height: 50 }),
      ]),
    );
    await click(part(get('a'), 'label'));
    expect(get('a').checked).to.be.true;
  });
});

describe('the keyboard in an .xdl dialog', () => {
  const FILE = xdl([
    control(
      'button',
      'ok',
      { row: 6, 'tab-index': 8, 'button-type': 'ok' },
      on('performaction', 'no'),
    ),
    control('text', 'label', { 'tab-index': 0, value: '~Name:' }),
    control('textfield', 'name', { row: 1, 'tab-index': 1 }),
    element(
      'radiogroup',
      {},
      control('radio', 'r1', { row: 2, 'tab-index': 2, value: 'One', checked: true }),
      control(
        'radio',
        'r2',
        { row: 3, 'tab-index': 3, value: 'Two' },
        on('itemstatechange', 'two'),
      ),
    ),
    control('checkbox', 'skip', { row: 4, 'tab-index': 4, tabstop: false, value: 'A ~~ ~box' }),
    control(
      'button',
      'find',
      { row: 5, 'tab-index': 7, default: true, value: 'F~ind' },
      on('performaction', 'find'),
    ),
    control(
      'button',
      'off',
      { row: 7, 'tab-index': 5, disabled: true, value: '~Quit' },
      on('performaction', 'no'),
    ),
    control('button', 'up', { row: 8, 'tab-index': 9, value: '~Up' }, on('mouseup', 'up')),
  ]);

  it('follows the tab order, with one stop for a run of radio buttons', async () => {
    const { get, calls } = await open(FILE);
    const visited = [focusedName()];
    for (const key of ['Tab', 'ArrowDown', 'Tab', 'Tab']) {
      await press(key);
      visited.push(focusedName());
    }
    expect(visited).to.eql(['name', 'r1', 'r2', 'find', 'ok']);
    expect([get('r1').checked, get('r2').checked, calls]).to.eql([false, true, ['two']]);
  });

  it('underlines mnemonics and obeys them', async () => {
    const { get, calls } = await open(FILE);
    expect([get('skip').label, get('skip').querySelector('u').textContent]).to.eql([
      'A ~ box',
      'b',
    ]);
    await press('Alt+i', 'Alt+q', 'Alt+b', 'Alt+n');
    expect([calls, get('skip').checked, focusedName()]).to.eql([['find'], true, 'name']);
    expect(focused()!.ariaLabel).to.equal('Name:');
  });

  it('presses the default button on Enter, and OK only closes', async () => {
    const { get, calls, result } = await open(FILE);
    await type('Ada');
    await press('Enter');
    await click(get('ok'));
    const { ok, values } = await result;
    expect([ok, calls]).to.eql([true, ['find']]);
    expect(values).to.eql({ name: 'Ada', r1: 'r1', r2: null, skip: false });
  });

  it('reaches a handler that is bound to mouseup, once by key and once by mouse', async () => {
    const { get, calls } = await open(FILE);
    await click(get('up'));
    get('up').focus();
    await press(' ');
    expect(calls).to.eql(['up', 'up']);
  });

  it('cancels by Escape or the close button, unless the dialog is not closeable', async () => {
    const closeable = await open(xdl([]));
    await click(closeable.dialog.querySelector('[slot=actions]')!);
    expect((await closeable.result).ok).to.be.false;
    const { dialog } = await open(xdl([control('textfield', 'a')], { closeable: false }));
    await press('Escape');
    expect(dialog.open).to.be.true;
  });
});

describe('the events of an .xdl dialog', () => {
  it('come from typing and from the focus', async () => {
    const events = ['keydown', 'textchange', 'keyup', 'blur'].map((name) => on(name, name));
    const { calls, get } = await open(
      xdl([
        control('textfield', 'a', {}, ...events),
        control('textfield', 'b', { row: 1 }, on('focus', 'focus')),
      ]),
    );
    await type('x');
    await click(get('b'));
    expect(calls).to.eql(['keydown', 'textchange', 'keyup', 'blur', 'focus']);
  });

  it('come from a script:listener-event', async () => {
    const listener =
      '<script:listener-event script:listener-type="com.sun.star.awt.XActionListener" script:listener-method="actionPerformed" script:macro-name="Lib.Module.run" script:language="StarBasic"/>';
    const { calls, get } = await open(xdl([control('linklabel', 'a', { value: 'Run' }, listener)]));
    get('a').focus();
    await press('Enter');
    expect(calls).to.eql(['run']);
  });

  it("tell a list's choice from its action, which is a double click", async () => {
    const { calls, get } = await open(
      xdl([
        control(
          'menulist',
          'a',
          { height: 40 },
          items('x', 'y'),
          on('itemstatechange', 'choose'),
          on('performaction', 'take'),
        ),
      ]),
    );
    expect(get('a').selectedIndex).to.equal(-1);
    await press('ArrowDown');
    expect(calls).to.eql(['choose']);
    get('a').dispatchEvent(new MouseEvent('dblclick'));
    expect(calls).to.eql(['choose', 'take']);
  });

  it('come from the window itself only for its background', async () => {
    const head = on('mousedown', 'down') + on('mousedrag', 'drag') + on('focus', 'enter');
    const { calls, get, dialog } = await open(
      xdl([control('textfield', 'a'), control('textfield', 'b', { row: 1 })], {}, head),
    );
    await click(get('b'));
    expect(calls).to.eql(['enter']);
    const [x, y] = centerOf(dialog.querySelector('ml-xdl-board')!);
    await sendMouse({ type: 'move', position: [x, y] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [x + 9, y] });
    await sendMouse({ type: 'up' });
    await settle();
    expect([...new Set(calls)]).to.eql(['enter', 'down', 'drag']);
  });
});
