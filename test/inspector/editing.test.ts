import { PropertyVetoError, type InspectorUI } from 'ml-elements/inspector';
import {
  click,
  deferred,
  expect,
  focused,
  press,
  record,
  settle,
  type,
} from '../support/browser.js';
import { handlerFor, inspect, observable, type Data } from './support.js';

describe('ml-inspector: editing', () => {
  it('fires one event for one committed edit, and lets no input or change out', async () => {
    const object = { a: 'old', b: '' };
    const { inspector, draft, edits } = await inspect([handlerFor(['a', 'b'])], [object]);
    const natives = [record(inspector, 'input'), record(inspector, 'change')];
    await draft('a', 'new');
    expect(object.a).to.equal('old');
    await press('Enter', 'Enter', 'Tab');
    await type('left');
    await press('Shift+Tab');
    expect(object).to.eql({ a: 'new', b: 'left' });
    expect(edits.length).to.equal(2);
    expect(edits[0]).to.deep.include({
      propertyName: 'a',
      value: 'new',
      oldValues: ['old'],
      objects: [object],
    });
    expect(natives.flat().length).to.equal(0);
  });

  it('converts both ways, but not into a control of the declared type', async () => {
    const asked: string[] = [];
    const object = { share: 0.5, count: 3 };
    const factory = handlerFor(['share', { name: 'count', type: 'number' }], {
      convertToControlValue: (name, value: any, type) => (
        asked.push(`${name} ${type}`),
        value * 100
      ),
      convertToPropertyValue: (_name, value: any) => value / 100,
    });
    const { control, enter } = await inspect([factory], [object]);
    expect([control('share').value, control('count').value]).to.eql([50, 3]);
    expect(asked).to.eql(['share number']);
    await enter('share', '25');
    expect([object.share, control('share').value]).to.eql([0.25, 25]);
  });

  it('shows a veto at the line, with the value that the object really holds', async () => {
    const factory = handlerFor(['a'], {
      setPropertyValue(name, value: any) {
        if (value === 'bad') throw new PropertyVetoError('tooBad');
        this.object[name] = value.toUpperCase();
      },
    });
    const catalogs = { en: { tooBad: 'Too bad' } };
    const { enter, error, input, edits } = await inspect([factory], [{ a: 'A' }], { catalogs });
    await enter('a', 'bad');
    expect([error('a'), input('a').value, edits.length]).to.eql(['Too bad', 'A', 0]);
    await enter('a', 'good');
    expect([error('a'), input('a').value, edits[0].value]).to.eql([undefined, 'GOOD', 'GOOD']);
  });

  it('clears a checkbox again after a rejected write', async () => {
    const factory = handlerFor(['a'], { setPropertyValue: () => Promise.reject('Offline') });
    const { input, error } = await inspect([factory], [{ a: false }]);
    await click(input('a'));
    await settle();
    expect([input('a').checked, error('a')]).to.eql([false, 'Offline']);
  });

  it('keeps text that is no valid value in the field, and takes it back on Escape', async () => {
    const object = { a: 5 };
    const factory = handlerFor(['a'], {
      describePropertyLine: (_name, factory) => ({
        control: factory.createPropertyControl('number', { max: 9 }),
      }),
    });
    const { enter, input, edits } = await inspect([factory], [object]);
    for (const text of ['1x', '10']) {
      await enter('a', text);
      expect([input('a').value, input('a').ariaInvalid]).to.eql([text, 'true']);
    }
    await press('Escape', 'Tab');
    expect([input('a').value, object.a, edits.length]).to.eql(['5', 5, 0]);
  });

  it('writes slow edits in order and to their own object, even after it is left', async () => {
    const slow = deferred<void>();
    const log: string[] = [];
    const factory = handlerFor(['a'], {
      async setPropertyValue(name, value) {
        if (value === 'x') await slow.promise;
        log.push((this.object[name] = value as string));
      },
      dispose: () => log.push('dispose'),
    });
    const [first, second] = [{ a: '' }, { a: 'second' }];
    const { inspector, enter, input } = await inspect([factory], [first]);
    await enter('a', 'x');
    await enter('a', 'y');
    await inspector.inspect(second);
    slow.resolve();
    await settle();
    expect(log).to.eql(['x', 'y', 'dispose']);
    expect([first.a, second.a, input('a').value]).to.eql(['y', 'second', 'second']);
  });

  it('never writes a draft to the next object', async () => {
    const next = { a: 'next' };
    const { inspector, draft, input } = await inspect(undefined, [{ a: '' }]);
    await draft('a', 'draft');
    await inspector.inspect(next);
    expect(focused() === input('a'), 'focus').to.be.true;
    await press('Enter');
    expect([next.a, input('a').value]).to.eql(['next', 'next']);
  });
});

describe('ml-inspector: refreshing', () => {
  async function setUp() {
    const { methods, change } = observable();
    const object: Data = { a: 'old', b: 'old' };
    let ui!: InspectorUI;
    const factory = handlerFor(['a', 'b'], {
      ...methods,
      getActuatingProperties: () => ['a'],
      actuatingPropertyChanged: (_name, _new, _old, given) => (ui = given),
    });
    return { ...(await inspect([factory], [object])), object, change, ui };
  }
  const refreshes: Record<string, (page: Awaited<ReturnType<typeof setUp>>) => unknown> = {
    'an outside change': ({ change, object }) => change(object, 'a', 'outside'),
    'refresh()': ({ inspector }) => inspector.refresh(),
    'a rebuild': ({ ui }) => ui.rebuildPropertyUI('a'),
    'inspecting the same object': ({ inspector, object }) => inspector.inspect(object),
    'a locale swap': ({ manager }) => manager.setLocale('de'),
  };

  for (const [name, refresh] of Object.entries(refreshes)) {
    it(`keeps the draft and the caret, and fires nothing, on ${name}`, async () => {
      const page = await setUp();
      await page.draft('a', 'drft');
      await press('ArrowLeft', 'ArrowLeft');
      await refresh(page);
      await settle();
      expect(page.edits.length).to.equal(0);
      await type('a');
      await press('Enter');
      expect([page.object.a, page.edits.length]).to.eql(['draft', 1]);
      expect(focused() === page.input('a'), 'focus').to.be.true;
      expect(page.input('a').selectionStart).to.equal(3);
    });
  }

  it('shows an outside change that came during a draft when that is discarded', async () => {
    const { draft, change, object, input, edits } = await setUp();
    await draft('a', 'draft');
    change(object, 'a', 'outside');
    await press('Escape', 'Tab');
    expect([input('a').value, object.a, edits.length]).to.eql(['outside', 'outside', 0]);
  });

  it('touches only the line that changed', async () => {
    const { inspector, change, object, input, line, control } = await setUp();
    const touched: Node[] = [];
    const observer = new MutationObserver((list) => touched.push(...list.map((m) => m.target)));
    for (const root of [inspector.shadowRoot, control('a').shadowRoot])
      observer.observe(root, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
    change(object, 'b', 'new');
    await settle();
    expect(input('b').value).to.equal('new');
    expect(touched.filter((node) => !line('b').contains(node)).length).to.equal(0);
  });
});

describe('ml-inspector: several objects', () => {
  it('shows the composable properties that all have, and marks differing values', async () => {
    const factory = handlerFor([], {
      getSupportedProperties() {
        return Object.keys(this.object);
      },
      isComposable: (name) => name !== 'id',
    });
    const objects = [
      { id: 1, same: [1], text: 'a', on: true, only: 1 },
      { id: 2, same: [1], text: 'b', on: false },
    ];
    const { inspector, names, line, input, enter, edits } = await inspect([factory], objects);
    const ambiguous = () => names().filter((name) => line(name).part.contains('ambiguous'));
    expect([names(), ambiguous()]).to.eql([
      ['same', 'text', 'on'],
      ['text', 'on'],
    ]);
    expect(input('text')).to.include({ value: '', placeholder: 'Multiple values' });
    expect(input('on').indeterminate).to.be.true;
    await expect(inspector).to.be.accessible();

    input('text').focus();
    await press('Enter', 'Tab');
    expect(edits.length).to.equal(0);
    await enter('text', 'c');
    expect(objects.map(({ text }) => text)).to.eql(['c', 'c']);
    expect([ambiguous(), edits.length, edits[0].oldValues]).to.eql([['on'], 1, ['a', 'b']]);
  });

  it('is ambiguous after only some of the objects took a value', async () => {
    const factory = handlerFor(['a'], {
      setPropertyValue(name, value) {
        if (this.object.locked) throw new PropertyVetoError();
        this.object[name] = value;
      },
    });
    const objects = [{ a: 'x', locked: true }, { a: 'x' }];
    const { enter, error, line, input, edits } = await inspect([factory], objects);
    await enter('a', 'y');
    expect(objects.map(({ a }) => a)).to.eql(['x', 'y']);
    expect([error('a'), input('a').value]).to.eql(['This value was refused.', '']);
    expect([line('a').part.contains('ambiguous'), edits.length]).to.eql([true, 1]);
  });
});

describe('ml-inspector: buttons', () => {
  async function setUp(
    answer: (object: Data, ui: InspectorUI, primary: boolean) => any,
    count = 1,
  ) {
    const objects = Array.from({ length: count }, () => ({ a: 'old' }));
    const factory = handlerFor(['a'], {
      describePropertyLine: () => ({ primaryButton: true, secondaryButton: { label: 'Reset' } }),
      onInteractivePropertySelection(_name, primary, ui) {
        return answer(this.object, ui, primary);
      },
    });
    return { ...(await inspect([factory], objects)), objects };
  }

  it('asks one handler, and writes an obtained value to all objects', async () => {
    const asked: boolean[] = [];
    const { button, objects, edits } = await setUp(async (_object, _ui, primary) => {
      asked.push(primary);
      return { result: 'obtained-value', value: `new ${primary}` };
    }, 2);
    await click(button('a'));
    await click(button('a', 'secondary'));
    expect([asked, edits.length]).to.eql([[true, false], 2]);
    expect(objects).to.eql([{ a: 'new false' }, { a: 'new false' }]);
    expect(button('a', 'secondary').ariaLabel).to.equal('a: Reset');
  });

  it('reads the value that a handler has set itself', async () => {
    const { button, input, edits } = await setUp((object) => ((object.a = 'set'), 'success'));
    await click(button('a'));
    expect([input('a').value, edits.length]).to.eql(['set', 1]);
  });

  it('does nothing after a cancellation', async () => {
    const { button, objects, edits, error } = await setUp(() => ({
      result: 'cancelled',
      value: 1,
    }));
    await click(button('a'));
    expect([objects[0].a, edits.length, error('a')]).to.eql(['old', 0, undefined]);
  });

  it('lets a pending handler disable its line, which keeps the focus', async () => {
    let finish!: () => void;
    const { button, control, line, edits } = await setUp((_object, ui) => {
      ui.enablePropertyUI('a', false);
      finish = () => ui.enablePropertyUI('a', true);
      return 'pending';
    });
    button('a').focus();
    await press('Enter');
    expect([control('a').disabled, edits.length]).to.eql([true, 0]);
    expect(focused() === line('a'), 'focus').to.be.true;
    finish();
    expect(control('a').disabled).to.be.false;
  });

  it('shows an answer that is none of the four at the line', async () => {
    const { button, error } = await setUp(() => 'maybe');
    await click(button('a'));
    expect(error('a')).to.include("must give 'cancelled'");
  });
});

describe('ml-inspector: an ambiguous line', () => {
  const differing = () => [{ text: 'a' }, { text: 'b' }];

  for (const keys of [
    ['x', 'Backspace', 'Enter'],
    ['Backspace', 'Enter'],
    ['Delete', 'Tab'],
  ]) {
    it(`gives all objects an empty value on ${keys.join(', ')}`, async () => {
      const objects = differing();
      const { control, input, edits } = await inspect(undefined, objects);
      control('text').focus();
      await press(...keys);
      expect(objects).to.eql([{ text: '' }, { text: '' }]);
      expect([edits.length, input('text').placeholder]).to.eql([1, '']);
    });
  }

  it('shows that it has been emptied, and takes that back on Escape', async () => {
    const objects = differing();
    const { control, input } = await inspect(undefined, objects);
    control('text').focus();
    await press('Backspace');
    expect(input('text').placeholder).to.equal('');
    await press('Escape', 'Tab');
    expect([objects, input('text').placeholder]).to.eql([differing(), 'Multiple values']);
  });

  it('cannot be emptied while it is read-only', async () => {
    const objects = differing();
    const factory = handlerFor(['text'], { describePropertyLine: () => ({ readOnly: true }) });
    const { control } = await inspect([factory], objects);
    control('text').focus();
    await press('Backspace', 'Enter', 'Tab');
    expect(objects).to.eql(differing());
  });
});

describe('ml-inspector: values that come later', () => {
  it('shows a slow edit that lands after its object has been inspected again', async () => {
    const written = deferred<void>();
    const factory = handlerFor(['a'], {
      async setPropertyValue(name, value) {
        await written.promise;
        this.object[name] = value;
      },
    });
    const object = { a: 'old' };
    const { inspector, control, enter } = await inspect([factory], [object]);
    await enter('a', 'new');
    await inspector.inspect({ a: 'other' });
    await inspector.inspect(object);
    written.resolve();
    await settle();
    expect(control('a').value).to.equal('new');
  });

  it('gives a line a control that can hold its new value', async () => {
    const object: Data = { text: 'one', number: 1, data: {} };
    const { inspector, input } = await inspect(undefined, [object]);
    Object.assign(object, { text: 'one\ntwo', number: Infinity, data: { object } });
    await inspector.refresh();
    await settle();
    expect([input('text').value, input('number').value]).to.eql(['one\ntwo', 'Infinity']);
    expect(input('data').readOnly).to.be.true;
  });
});
