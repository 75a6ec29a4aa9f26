import { DisposedError, IllegalArgumentError, type InspectorUI } from 'ml-elements/inspector';
import { click, deferred, expect, rejection, settle } from '../support/browser.js';
import { handlerFor, inspect, observable } from './support.js';

describe('ml-inspector: handlers', () => {
  it('needs only three methods, and then shows the values read-only', async () => {
    class Length {
      text = '';
      inspect(text: any) {
        this.text = text;
      }
      getSupportedProperties = () => ['length'];
      getPropertyValue = () => this.text.length;
    }
    const { control } = await inspect([Length], ['hello']);
    expect(control('length')).to.include({ value: 5, readonly: true });
  });

  it('lets a later handler take a property over, and supersede only earlier ones', async () => {
    const a = handlerFor(['shared', 'foo'], { getPropertyValue: () => 'A' });
    const b = handlerFor([{ name: 'shared' }], {
      getPropertyValue: () => 'B',
      getSupersededProperties: () => ['foo', 'bar', 'shared'],
    });
    const { names, control } = await inspect([a, b, handlerFor(['bar'])], [{}]);
    expect(names()).to.eql(['shared', 'bar']);
    expect(control('shared').value).to.equal('B');
  });

  it('disposes a handler that supports nothing, and asks it nothing else', async () => {
    const calls: string[] = [];
    const spy = (name: string) => () => (calls.push(name), ['a'] as any);
    const idle = handlerFor([], {
      getSupersededProperties: spy('superseded'),
      getActuatingProperties: spy('actuating'),
      suspend: spy('suspend'),
      dispose: spy('dispose'),
    });
    const { inspector, names } = await inspect([handlerFor(['a']), idle], [{}]);
    expect(names()).to.eql(['a']);
    await inspector.suspend();
    await inspector.inspect();
    expect(calls).to.eql(['dispose']);
  });

  it('reports a handler that fails, and goes on with the others', async () => {
    const broken = handlerFor(['b'], { inspect: () => Promise.reject(new Error('No')) });
    const { names, errors } = await inspect([handlerFor(['a']), broken], [{}]);
    expect(names()).to.eql(['a']);
    expect(errors.map(({ message }) => message)).to.eql(['No']);
  });

  it('rejects a factory that gives no handler, or one handler for two objects', async () => {
    const { inspector } = await inspect(undefined, []);
    inspector.handlerFactories = [handlerFor(['a']), (() => 7) as any];
    const error = await rejection(inspector.inspect({}));
    expect(error).to.be.instanceOf(IllegalArgumentError);
    expect(error.message).to.include('handlerFactories[1]');

    const single = (handlerFor(['a']) as any)();
    inspector.handlerFactories = [() => single];
    expect((await rejection(inspector.inspect({}, {}))).message).to.include('each object');
  });

  it('disposes handlers, listeners and UI objects on a new inspection and on removal', async () => {
    const { methods, listeners } = observable();
    const disposed: string[] = [];
    let firstUI: InspectorUI | undefined;
    const factory = handlerFor(['id'], {
      ...methods,
      getActuatingProperties: () => ['id'],
      actuatingPropertyChanged: (_name, _new, _old, ui) => (firstUI ??= ui),
      dispose() {
        disposed.push(this.object.id);
      },
    });
    const { inspector, provider, control } = await inspect([factory], [{ id: 'a' }]);
    await inspector.inspect({ id: 'b' });
    expect([disposed, listeners.size]).to.eql([['a'], 1]);
    expect(() => firstUI!.hidePropertyUI('id')).to.throw(DisposedError);

    inspector.remove();
    expect([disposed, listeners.size]).to.eql([['a', 'b'], 0]);
    provider.append(inspector);
    await settle();
    expect([control('id').value, listeners.size]).to.eql(['b', 1]);
  });

  it('can inspect before it is in the page', async () => {
    const { provider } = await inspect(undefined, [], { catalogs: { en: { a: 'Translated' } } });
    const early = document.createElement('ml-inspector');
    const methods = { describePropertyLine: () => ({ labelId: 'a' }) };
    early.handlerFactories = [handlerFor(['a'], methods)];
    await early.inspect({ a: 'value' });
    provider.append(early);
    await settle();
    const { value, ariaLabel } = early.getPropertyControl<any>('a');
    expect([value, ariaLabel]).to.eql(['value', 'Translated']);
  });

  it('inspects again with new factories, and shows nothing for null', async () => {
    const { inspector, names, texts } = await inspect([handlerFor(['a'])], [{}]);
    inspector.handlerFactories = [handlerFor(['b'])];
    await settle();
    expect(names()).to.eql(['b']);
    await inspector.inspect(null);
    expect([names(), texts('empty')]).to.eql([[], ['No properties to show']]);
  });

  it('lets the last of overlapping calls win, and never calls a disposed handler', async () => {
    const slow = deferred<void>();
    const calls: string[] = [];
    const factory = handlerFor([], {
      inspect(object: any) {
        this.object = object;
        return object.id === 'slow' ? slow.promise : undefined;
      },
      getSupportedProperties() {
        calls.push(`ask ${this.object.id}`);
        return Promise.resolve(['id']);
      },
      dispose() {
        calls.push(`dispose ${this.object.id}`);
      },
    });
    const { inspector, control } = await inspect([factory], []);
    const first = inspector.inspect({ id: 'slow' });
    await settle();
    await inspector.inspect({ id: 'quick' });
    slow.resolve();
    await first;
    expect(control('id').value).to.equal('quick');
    expect(calls).to.eql(['dispose slow', 'ask quick']);
  });

  it('reactivates the suspended handlers after a veto', async () => {
    const calls: string[] = [];
    let agrees = false;
    const factories = ['a', 'b', 'c'].map((name) =>
      handlerFor([name], {
        suspend: async (suspend) => (calls.push(`${name} ${suspend}`), name !== 'b' || agrees),
      }),
    );
    const { inspector } = await inspect(factories, [{}]);
    expect(await inspector.suspend(true)).to.be.false;
    expect(calls.splice(0)).to.eql(['a true', 'b true', 'a false']);
    agrees = true;
    expect(await inspector.suspend(true)).to.be.true;
    expect(calls).to.eql(['a true', 'b true', 'c true']);
  });

  it('takes the spellings of LibreOffice', async () => {
    const ported = handlerFor([{ Name: 'a' }], {
      describePropertyLine: (_name, factory): any => ({
        DisplayName: 'Ported',
        Category: 'Old',
        HasPrimaryButton: true,
        Control: factory.createPropertyControl('NumericField' as any, false),
      }),
      getPropertyState: (): any => 'DEFAULT_VALUE',
      onInteractivePropertySelection: (): any => ({ result: 'ObtainedValue', data: 2 }),
    });
    const { texts, button, control, line } = await inspect([ported], [{ a: 1 }]);
    await click(button('a'));
    expect([texts('name'), texts('category')]).to.eql([['Ported'], ['Old']]);
    expect(control('a').value).to.equal(2);
    expect([...line('a').part]).to.include('default');
  });
});

describe('ml-inspector: actuating properties', () => {
  it('fires first with firstTimeInit, then once for each real change', async () => {
    const { methods, change } = observable();
    const calls: unknown[] = [];
    const object = { a: 'one', other: '' };
    const owner = handlerFor(['a', 'other'], {
      ...methods,
      setPropertyValue: (name, value) => change(object, name, value),
    });
    const watcher = handlerFor(['b'], {
      getActuatingProperties: () => ['a', 'absent'],
      actuatingPropertyChanged: (name, now, before, _ui, isFirst) =>
        calls.push([name, now, before, isFirst]),
    });
    const { enter } = await inspect([owner, watcher], [object]);
    await enter('a', 'two');
    await enter('other', 'x');
    for (const value of ['three', 'three']) {
      change(object, 'a', value);
      await settle();
    }
    expect(calls).to.eql([
      ['a', 'one', undefined, true],
      ['a', 'two', 'one', false],
      ['a', 'three', 'two', false],
    ]);
  });

  it('disables, hides and rebuilds lines, and hides categories', async () => {
    let described = 0;
    const factory = handlerFor(['on', 'a', 'b', 'c', 'd'], {
      describePropertyLine: (name) => ({
        category: name === 'c' ? 'More' : undefined,
        label: name === 'd' ? `d${++described}` : name,
        primaryButton: true,
      }),
      getActuatingProperties: () => ['on'],
      actuatingPropertyChanged(_name, on: any, _old, ui, isFirst) {
        ui.enablePropertyUI('a', on);
        ui[on ? 'showPropertyUI' : 'hidePropertyUI']('b');
        ui.showCategory('More', on);
        ui.enablePropertyUIElements('d', 2, on);
        ui.hidePropertyUI('unknown');
        if (!isFirst) ui.rebuildPropertyUI('d');
      },
    });
    const { names, control, button, texts, input } = await inspect([factory], [{ on: false }]);
    const disabled = () =>
      [control('a'), button('a'), control('d'), button('d')].map((each) => each.disabled);
    expect([names(), texts('category')]).to.eql([['on', 'a', 'd'], []]);
    expect(disabled()).to.eql([true, true, false, true]);

    await click(input('on'));
    expect([texts('name'), texts('category')]).to.eql([['on', 'a', 'b', 'd2', 'c'], ['More']]);
    expect(disabled()).to.eql([false, false, false, false]);
  });

  it('disables a line if any of several objects calls for that', async () => {
    const factory = handlerFor(['on', 'a'], {
      getActuatingProperties: () => ['on'],
      actuatingPropertyChanged: (_name, on: any, _old, ui) => ui.enablePropertyUI('a', on),
    });
    const { control, input } = await inspect([factory], [{ on: true }, { on: false }]);
    expect(control('a').disabled).to.be.true;
    await click(input('on'));
    expect(control('a').disabled).to.be.false;
  });
});

describe('ml-inspector: an actuating property without a line', () => {
  const cases = {
    superseded: { count: 1, superseded: ['kind'] },
    'not composable': { count: 2, superseded: [] },
  };
  for (const [reason, { count, superseded }] of Object.entries(cases)) {
    it(`still actuates when it is ${reason}`, async () => {
      const { methods, change } = observable();
      const calls: unknown[] = [];
      const factories = [
        handlerFor(['kind'], { ...methods, isComposable: () => false }),
        handlerFor(['text'], {
          getSupersededProperties: () => superseded,
          getActuatingProperties: () => ['kind'],
          actuatingPropertyChanged(_name, kind, oldKind, ui, isFirstTime) {
            calls.push([kind, oldKind, isFirstTime]);
            ui.enablePropertyUI('text', kind === 'label');
          },
        }),
      ];
      const objects = Array.from({ length: count }, () => ({ kind: 'label', text: '' }));
      const { names, control } = await inspect(factories, objects);
      expect(names()).to.eql(['text']);
      expect(calls.splice(0)).to.eql(objects.map(() => ['label', undefined, true]));

      change(objects[0], 'kind', 'line');
      await settle();
      expect(calls).to.eql([['line', 'label', false]]);
      expect(control('text').disabled).to.be.true;
    });
  }
});
