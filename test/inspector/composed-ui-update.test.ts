import fc from 'fast-check';
import {
  ComposedPropertyUIUpdate,
  DisposedError,
  IllegalArgumentError,
  PropertyLineElement,
  type InspectorUI,
  type PropertyCheck,
} from 'ml-elements/inspector';
import { expect } from '../support/browser.js';

const { InputControl, PrimaryButton, SecondaryButton, All } = PropertyLineElement;

/** A delegator that keeps each call, and the state that the calls add up to. */
function setUp(check?: PropertyCheck) {
  const calls: string[] = [];
  const state: Record<string, boolean> = {};
  const set = (key: string, value: boolean) => {
    calls.push(`${key}=${value}`);
    state[key] = value;
  };
  const delegator: InspectorUI = {
    enablePropertyUI: (name, enable) => set(`enabled ${name}`, enable),
    enablePropertyUIElements: (name, flag, enable) => set(`element${flag} ${name}`, enable),
    showPropertyUI: (name) => set(`shown ${name}`, true),
    hidePropertyUI: (name) => set(`shown ${name}`, false),
    showCategory: (name, show) => set(`category ${name}`, show),
    rebuildPropertyUI: (name) => calls.push(`rebuild ${name}`),
  };
  const update = new ComposedPropertyUIUpdate(delegator, check);
  const uis = [{}, {}, {}].map((handler) => update.getUIForPropertyHandler(handler));
  return { update, delegator, calls, state, uis, a: uis[0], b: uis[1] };
}

describe('ComposedPropertyUIUpdate', () => {
  it('needs a delegator, and gives each handler one UI of its own', () => {
    expect(() => new ComposedPropertyUIUpdate(null as any)).to.throw(IllegalArgumentError);
    const { update, delegator, a } = setUp();
    const handler = {};
    const ui = update.getUIForPropertyHandler(handler);
    expect(update.getUIForPropertyHandler(handler)).to.equal(ui);
    expect(ui).not.to.equal(a);
    expect(update.getDelegatorUI()).to.equal(delegator);
  });

  it('keeps a line disabled and hidden until the objector changes its mind', () => {
    const { a, b, state } = setUp();
    a.enablePropertyUI('x', false);
    a.hidePropertyUI('x');
    b.enablePropertyUI('x', true);
    b.showPropertyUI('x');
    expect(state).to.eql({ 'enabled x': false, 'shown x': false });
    a.enablePropertyUI('x', true);
    expect(state).to.eql({ 'enabled x': true, 'shown x': false });
  });

  it('composes each element of a line by itself, given by flags or by name', () => {
    const { a, b, state } = setUp();
    a.enablePropertyUIElements('x', ['primary', 'input'] as any, false);
    b.enablePropertyUIElements('x', All, true);
    expect(state).to.eql({ 'element1 x': false, 'element2 x': false, 'element4 x': true });
    expect(() => a.enablePropertyUIElements('x', 'knob' as any, true)).to.throw('"knob"');
  });

  it('fires a rebuild once, and only when every suspension is undone', () => {
    const { update, a, b, calls } = setUp();
    update.suspendAutoFire();
    update.suspendAutoFire();
    a.rebuildPropertyUI('x');
    b.rebuildPropertyUI('x');
    update.resumeAutoFire();
    expect(calls).to.eql([]);
    update.resumeAutoFire();
    a.hidePropertyUI('y');
    expect(calls).to.eql(['rebuild x', 'shown y=false']);
  });

  it('takes a request that the delegator makes while it is being told', () => {
    const { delegator, a, calls } = setUp();
    delegator.rebuildPropertyUI = (name) => {
      calls.push('rebuild');
      a.hidePropertyUI(name);
    };
    a.rebuildPropertyUI('x');
    expect(calls).to.eql(['rebuild', 'shown x=false']);
  });

  it('asks a check that is an object about properties, but not about categories', () => {
    const { update, a, calls } = setUp({ hasPropertyByName: (name) => name === 'x' });
    a.hidePropertyUI('y');
    a.showCategory('y', false);
    expect(calls).to.eql(['category y=false']);
    expect(update.shouldContinuePropertyHandling('x')).to.be.true;
  });

  it('throws DisposedError from every UI method after dispose, and fires nothing more', () => {
    const { update, a, calls } = setUp(() => false);
    update.suspendAutoFire();
    a.showCategory('x', false);
    update.dispose();
    update.dispose();
    const uses = [
      ...Object.values(a).map((method) => () => method('x', All, true)),
      () => update.getDelegatorUI(),
      () => update.getUIForPropertyHandler({}),
      () => update.suspendAutoFire(),
      () => update.resumeAutoFire(),
    ];
    expect(uses).to.have.length(10);
    for (const use of uses) expect(use).to.throw(DisposedError);
    expect(calls).to.eql([]);
  });

  it('agrees with a model that replays all requests on every fire', () => {
    const step = fc.record({
      kind: fc.constantFrom(
        ...['enabled', 'element', 'shown', 'category', 'rebuild', 'suspend', 'resume', 'fire'],
      ),
      handler: fc.nat(2),
      name: fc.constantFrom('x', 'y', 'unknown'),
      flags: fc.nat(All),
      yes: fc.boolean(),
    });
    const holds = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      const { update, uis, state, calls } = setUp((name) => name !== 'unknown');
      const requests: { handler: number; key: string; yes: boolean }[] = [];
      const expected: Record<string, boolean> = {};
      const wanted = new Set<string>();
      const rebuilds: string[] = [];
      let suspensions = 0;

      for (const { kind, handler, name, flags, yes } of steps) {
        const ui = uis[handler];
        if (kind === 'enabled') ui.enablePropertyUI(name, yes);
        if (kind === 'element') ui.enablePropertyUIElements(name, flags, yes);
        if (kind === 'shown') ui[yes ? 'showPropertyUI' : 'hidePropertyUI'](name);
        if (kind === 'category') ui.showCategory(name, yes);
        if (kind === 'rebuild') ui.rebuildPropertyUI(name);
        if (kind === 'suspend') update.suspendAutoFire();
        if (kind === 'resume') update.resumeAutoFire();
        if (kind === 'fire') update.fire();

        const ask = (what: string) => requests.push({ handler, key: `${what} ${name}`, yes });
        if (kind === 'suspend') suspensions++;
        if (kind === 'resume' && suspensions > 0) suspensions--;
        if (kind === 'category') ask(kind);
        if (name !== 'unknown') {
          if (kind === 'enabled' || kind === 'shown') ask(kind);
          if (kind === 'rebuild') wanted.add(`rebuild ${name}`);
          for (const flag of [InputControl, PrimaryButton, SecondaryButton])
            if (kind === 'element' && flags & flag) ask(`element${flag}`);
        }
        if (suspensions === 0 || kind === 'fire') {
          for (const { key } of requests) {
            const lastOf = (id: number) =>
              requests.findLast((request) => request.key === key && request.handler === id);
            expected[key] = [0, 1, 2].every((id) => lastOf(id)?.yes !== false);
          }
          rebuilds.push(...wanted);
          wanted.clear();
        }
        expect(state).to.eql(expected);
        expect(calls.filter((call) => call.startsWith('rebuild'))).to.eql(rebuilds);
      }
    });
    fc.assert(holds, { seed: 1, numRuns: 200 });
  });
});
