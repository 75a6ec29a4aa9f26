import { sendMouse } from '@web/test-runner-commands';
import { InteractionHandler } from 'ml-elements/interaction';
import { expect, press, rejection } from '../support/browser.js';
import { buttonsOf, choose, dialogs, isPending, OFFLINE, RETRY, setUp, shown } from './support.js';

const KINDS = ['approve', 'disapprove', 'retry', 'abort'];
/** For each handled set: what each button gives, and what Escape gives. */
const HANDLED: Record<string, [Record<string, string>, string]> = {
  abort: [{ OK: 'abort' }, 'abort'],
  'retry abort': [{ Cancel: 'abort', Retry: 'retry' }, 'abort'],
  approve: [{ OK: 'approve' }, 'approve'],
  'approve abort': [{ Cancel: 'abort', OK: 'approve' }, 'abort'],
  'approve disapprove': [{ No: 'disapprove', Yes: 'approve' }, 'disapprove'],
  'approve disapprove abort': [{ Cancel: 'abort', No: 'disapprove', Yes: 'approve' }, 'abort'],
};

describe('the continuations of an error', () => {
  for (let bits = 0; bits < 16; bits++) {
    const set = KINDS.filter((_, index) => bits & (1 << index));
    const interaction = {
      request: OFFLINE,
      continuations: ['supplyName', 'other', ...set].reverse(),
    };
    const expected = HANDLED[set.join(' ')];

    it(`{${set}} ${expected ? 'have their buttons' : 'go to the custom handlers'}`, async () => {
      const { handler } = await setUp();
      if (!expected) expect(await handler.handle(interaction)).to.be.null;
      handler.register(OFFLINE.type, () => 'other');
      if (!expected)
        return void expect(await handler.handle(interaction)).to.eql({ continuation: 'other' });

      const [buttons, safe] = expected;
      for (const [label, continuation] of Object.entries(buttons)) {
        const result = handler.handle(interaction);
        expect(buttonsOf(await shown())).to.eql(Object.keys(buttons));
        await choose(label);
        expect(await result).to.eql({ continuation });
      }
      const result = handler.handle(interaction);
      await shown();
      await press('Escape');
      expect(await result).to.eql({ continuation: safe });
    });
  }

  it('count as their base, and come back as they were spelled', async () => {
    const { handler } = await setUp();
    handler.declareType('reconnect', 'retry');
    const interaction = { request: OFFLINE, continuations: ['reconnect', 'XInteractionAbort'] };
    const retried = handler.handle(interaction);
    await choose('Retry');
    expect(await retried).to.eql({ continuation: 'reconnect' });
    const result = handler.handle(interaction);
    await choose('Cancel');
    expect(await result).to.eql({ continuation: 'XInteractionAbort' });
  });

  it('are not picked by a click on the backdrop, after which Escape still works', async () => {
    const { handler } = await setUp();
    const result = handler.handle({ request: OFFLINE, continuations: RETRY });
    await shown();
    await sendMouse({ type: 'click', position: [2, 2] });
    expect(await isPending(result)).to.be.true;
    await press('Escape');
    expect(await result).to.eql({ continuation: 'abort' });
  });
});

describe('custom handlers', () => {
  const ask = async (handler: InteractionHandler, type: string) =>
    (await handler.handle({ request: { type }, continuations: ['retry'] }))?.continuation;

  it('serve a type alone, or with its derived types', async () => {
    const { handler } = await setUp();
    handler.register('InteractiveNetworkException', () => 'alone');
    expect(await ask(handler, 'InteractiveNetworkException')).to.equal('alone');
    expect(await ask(handler, OFFLINE.type)).to.be.undefined;
    handler.register('InteractiveNetworkException', () => 'family', { derived: true });
    expect(await ask(handler, OFFLINE.type)).to.equal('family');
    expect(await ask(handler, 'InteractiveIOException')).to.be.undefined;
    handler.register('Exception', () => 'any', { derived: true });
    expect(await ask(handler, 'constructor')).to.equal('any');
  });

  it('can declare types, which inherit handlers and built-in dialogs', async () => {
    const { handler, read } = await setUp();
    handler.declareType('Billing');
    handler.declareType('CardExpired', 'Billing');
    handler.register('Billing', () => 'pay', { derived: true });
    expect(await ask(handler, 'CardExpired')).to.equal('pay');
    handler.declareType('Tunnel', OFFLINE.type);
    expect((await read({ type: 'Tunnel' })).lines[0]).to.match(/^You are offline/);
  });

  it('are asked in turn until one answers, and can be removed', async () => {
    const { handler } = await setUp();
    const second = { handle: async () => ({ continuation: 'second' }) };
    handler.register('Mine', () => undefined);
    const removeFirst = handler.register('Mine', () => 'first');
    handler.register('Mine', second);
    handler.register('Mine', () => 'third');
    expect(await ask(handler, 'Mine')).to.equal('first');
    removeFirst();
    expect(await ask(handler, 'Mine')).to.equal('second');
    handler.unregister('Mine', second);
    expect(await ask(handler, 'Mine')).to.equal('third');
    handler.unregister('Mine');
    expect(await ask(handler, 'Mine')).to.be.undefined;
  });

  it('get an error that has no text', async () => {
    const { handler } = await setUp();
    const interaction = {
      request: { type: 'InteractiveIOException', Code: 'NEW' },
      continuations: RETRY,
    };
    expect(await handler.handle(interaction)).to.be.null;
    handler.register('InteractiveIOException', ({ request, continuations }) => ({
      continuation: continuations[0],
      code: request.Code,
    }));
    expect(await handler.handle(interaction)).to.eql({ continuation: 'retry', code: 'NEW' });
    expect(dialogs()).to.have.length(0);
  });

  it('can ask a question of their own, once for identical requests', async () => {
    const { handler } = await setUp();
    handler.register(
      'Mine',
      async ({ signal }) => (await handler.confirm('Sure?', { signal })) && 'yes',
    );
    const answers = Promise.all([ask(handler, 'Mine'), ask(handler, 'Mine')]);
    await choose('OK');
    expect(await answers).to.eql(['yes', 'yes']);
  });

  it('reject the request when they throw, and hear of a withdrawal', async () => {
    const { handler } = await setUp();
    handler.register('Broken', () => Promise.reject(new Error('broken')));
    expect((await rejection(ask(handler, 'Broken'))).message).to.equal('broken');

    const controller = new AbortController();
    const called = new Promise<AbortSignal>((resolve) =>
      handler.register('Slow', ({ signal }) => new Promise(() => resolve(signal))),
    );
    const result = handler.handle({ request: { type: 'Slow' } }, { signal: controller.signal });
    const signal = await called;
    controller.abort('enough');
    expect(await rejection(result)).to.equal('enough');
    expect(signal.aborted).to.be.true;
  });
});

describe('wrong use of an InteractionHandler', () => {
  it('gets an error that names the cause', async () => {
    const { handler } = await setUp();
    const loose = handler as any;
    for (const interaction of [
      null,
      {},
      { request: { type: 7 } },
      { request: OFFLINE, continuations: 'retry' },
    ]) {
      expect((await rejection(loose.handle(interaction))).name).to.equal('IllegalArgumentError');
    }
    expect(() => loose.register('Mine', {})).to.throw(/handler for Mine/);
    expect(() => new InteractionHandler({ parent: '#app' as any })).to.throw(/must be an element/);
    handler.declareType('B', 'A');
    expect(() => handler.declareType('A', 'B')).to.throw(/derive from itself/);
    expect(() => handler.declareType('B', 'C')).to.throw(/derives from A already/);
  });
});
