import fc from 'fast-check';
import {
  GenericPropertyHandler,
  IllegalArgumentError,
  PropertyVetoError,
  UnknownPropertyError,
} from 'ml-elements/inspector';
import { expect } from '../support/browser.js';
import { inspect, type Data } from './support.js';

class Shape {
  width = 2;
  get area() {
    return this.width ** 2;
  }
  draw() {}
}

class Square extends Shape {
  #name = 'a';
  get name() {
    return this.#name;
  }
  set name(name) {
    this.#name = name;
  }
}

describe('GenericPropertyHandler', () => {
  it('throws the errors of the interface', () => {
    const handler = new GenericPropertyHandler();
    expect(() => handler.inspect(null)).to.throw(IllegalArgumentError);
    expect(() => handler.addPropertyChangeListener(null as any)).to.throw(IllegalArgumentError);
    handler.inspect(Object.freeze({ a: 1 }));
    expect(() => handler.getPropertyValue('toString')).to.throw(UnknownPropertyError);
    expect(() => handler.setPropertyValue('__proto__', {})).to.throw(UnknownPropertyError);
    expect(() => handler.setPropertyValue('a', 2)).to.throw(PropertyVetoError);
    expect(() => handler.describePropertyLine('a', null as any)).to.throw(IllegalArgumentError);
  });

  it('tells a listener that was added before the object came', () => {
    const handler = new GenericPropertyHandler();
    const changes: unknown[] = [];
    handler.addPropertyChangeListener((change) => changes.push(change));
    handler.inspect({ a: 1 });
    handler.setPropertyValue('a', 2);
    handler.setPropertyValue('a', 2);
    expect(changes).to.eql([{ propertyName: 'a', oldValue: 1, newValue: 2 }]);
  });

  it('gets any data back from its text', () => {
    const holds = fc.property(fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 3 }), (a) => {
      const handler = new GenericPropertyHandler();
      handler.inspect({ a });
      const text = handler.convertToControlValue('a', a, 'string');
      expect(JSON.stringify(handler.convertToPropertyValue('a', text))).to.equal(JSON.stringify(a));
    });
    fc.assert(holds, { seed: 1 });
  });

  it('shows the fields and accessors of an instance, and what a write changes besides', async () => {
    const square = new Square();
    const { names, enter, input, edits } = await inspect(undefined, [square]);
    expect(names()).to.eql(['width', 'name', 'area']);
    await enter('width', '3');
    await enter('name', 'b');
    expect(input('area')).to.include({ value: '9', readOnly: true });
    expect([square.name, edits.length]).to.eql(['b', 2]);
  });

  it('gives every odd value a line', async () => {
    const object: Data = {
      nothing: null,
      list: [1, 'a'],
      nested: { a: { b: true } },
      big: 10n,
      nan: NaN,
      map: new Map([[1, 2]]),
      run() {},
      never: new Promise(() => {}),
      long: Array(1000).fill(0),
      get broken() {
        throw new Error('Not now');
      },
    };
    object.loop = { name: 'x' };
    object.loop.self = object.loop;
    const { inspector, names, input, error, errors } = await inspect(undefined, [object]);
    const shown = names().map((name) => `${input(name).readOnly ? '🔒' : ''}${input(name).value}`);
    expect(shown).to.eql([
      '',
      '[1,"a"]',
      '{"a":{"b":true}}',
      '10',
      'NaN',
      '🔒Map(1)',
      '🔒ƒ run()',
      '🔒{ promise: Promise }',
      '🔒Array(1000) [0, 0, 0, 0, 0, …]',
      '🔒',
      '🔒{ name: "x", self: ↺ }',
    ]);
    expect([input('nothing').placeholder, error('broken'), errors]).to.eql(['null', 'Not now', []]);
    await expect(inspector).to.be.accessible();
  });

  it('keeps the type of a value, and refuses text that is not of that type', async () => {
    const object = { list: [1], big: 1n, count: 1, day: new Date(2030, 0, 1, 23, 30) };
    const { enter, error } = await inspect(undefined, [object]);
    await enter('list', '[1,');
    await enter('count', '');
    expect([error('list'), error('count')]).to.eql(['Enter valid JSON.', 'Enter a number.']);
    await enter('list', '[2]');
    await enter('big', '7');
    await enter('day', '7/4/2030');
    expect(object).to.eql({ list: [2], big: 7n, count: 1, day: new Date(2030, 6, 4, 23, 30) });
  });

  it('follows a change in place and a change of type on refresh', async () => {
    const object: Data = { list: [1], a: null };
    const { inspector, control } = await inspect(undefined, [object]);
    object.list.push(2);
    object.a = true;
    await inspector.refresh();
    expect([control('list').value, control('a').checked]).to.eql(['[1,2]', true]);
  });

  it('shows a number with an exponent as it is, and keeps it a number', async () => {
    const object = { mass: 9.1e-31 };
    const { input, enter } = await inspect(undefined, [object]);
    expect(input('mass').value).to.equal('9.1e-31');
    await enter('mass', '2e30');
    expect(object.mass).to.equal(2e30);
  });

  it('shows only the own properties of a function', async () => {
    const { names } = await inspect(undefined, [Object.assign(() => {}, { calls: 0 })]);
    expect(names()).to.eql(['calls']);
  });

  it('writes JSON left to right in Arabic', async () => {
    const { manager, input } = await inspect(undefined, [{ text: '', list: [1] }]);
    await manager.setLocale('ar');
    const directions = ['text', 'list'].map((name) => getComputedStyle(input(name)).direction);
    expect(directions).to.eql(['rtl', 'ltr']);
  });

  it('compares the cyclic values of several objects', async () => {
    const ring = (id: number) => {
      const node: Data = { id };
      return (node.next = node);
    };
    const objects = [1, 2].map((id) => ({ same: ring(0), other: ring(id) }));
    const { names, line } = await inspect(undefined, objects);
    expect(names().map((name) => line(name).part.contains('ambiguous'))).to.eql([false, true]);
  });
});
