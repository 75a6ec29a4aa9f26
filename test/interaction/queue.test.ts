import type { MlDialog } from 'ml-elements/dialog';
import { alert, confirm, InteractionHandler, prompt } from 'ml-elements/interaction';
import {
  expect,
  focused,
  part,
  press,
  record,
  rejection,
  type,
  until,
} from '../support/browser.js';
import {
  buttonsOf,
  choose,
  detailsOf,
  dialogs,
  isPending,
  linesOf,
  LOGIN,
  OFFLINE,
  RETRY,
  setUp,
  shown,
} from './support.js';

const failure = (Server: string, signal?: AbortSignal) => ({
  request: { type: 'InteractiveNetworkConnectException', Server },
  continuations: RETRY,
  signal,
});

describe('the queue', () => {
  it('shows the dialogs of all handlers and message boxes one by one, in order', async () => {
    const { handler, parent } = await setUp();
    const results = Promise.all([
      handler.handle(failure('first')),
      confirm('second'),
      new InteractionHandler({ parent }).handle(failure('third')),
    ]);
    for (const [text, label] of [
      ['first', 'Retry'],
      ['second', 'OK'],
      ['third', 'Cancel'],
    ]) {
      expect((await shown()).textContent).to.include(text);
      await choose(label);
    }
    expect(await results).to.eql([{ continuation: 'retry' }, true, { continuation: 'abort' }]);
  });

  it('shares one login among all requests for a realm, and no other', async () => {
    const { handler, parent } = await setUp();
    const five = [1, 2, 3, 4, 5].map((n) =>
      new InteractionHandler({ parent, context: `Task ${n}` }).handle({
        request: { ...LOGIN, URL: `/${n}`, UserName: 'ada' },
      }),
    );
    const other = handler.handle({ request: { ...LOGIN, UserName: 'ada', Realm: 'Mail' } });
    await shown();
    await type('pw');
    await press('Enter');
    const results = await Promise.all(five);
    expect(results).to.eql(
      Array(5).fill({ continuation: 'approve', userName: 'ada', password: 'pw' }),
    );
    expect(new Set(results).size).to.equal(5);
    expect(detailsOf(await shown())).to.include('Mail');
    await press('Escape');
    expect(await other).to.eql({ continuation: 'abort' });
  });

  it('shares by content, also with an open dialog, but not with an answered one', async () => {
    const { handler } = await setUp();
    const cyclic: any = { type: OFFLINE.type, data: { a: [1], b: new Date(0) } };
    cyclic.self = cyclic;
    const first = handler.handle({ request: cyclic, continuations: RETRY });
    await shown();
    const request = { ...cyclic, data: { b: new Date(0), a: [1] } };
    const twin = handler.handle({ request, continuations: ['abort', 'retry'] });
    const again = first.then(() => handler.handle({ request, continuations: RETRY }));
    await choose('Retry');
    expect(await twin).to.eql({ continuation: 'retry' });
    await choose('Cancel');
    expect(await again).to.eql({ continuation: 'abort' });
  });

  it('keeps apart requests that only look the same', async () => {
    const { handler } = await setUp();
    const results = ['a', 'b'].map((Encoded) =>
      handler.handle({
        request: { type: 'CertificateValidationRequest', Certificate: { Encoded } },
      }),
    );
    await choose('Connect anyway');
    await choose('Don’t connect');
    expect(await Promise.all(results)).to.eql([
      { continuation: 'approve' },
      { continuation: 'abort' },
    ]);
  });

  it('lets a signal withdraw a request that is open, waiting or not yet raised', async () => {
    const { handler } = await setUp();
    const [open, waiting] = [new AbortController(), new AbortController()];
    const first = rejection(handler.handle(failure('first', open.signal)));
    const second = rejection(handler.handle(failure('second', waiting.signal)));
    const third = handler.handle(failure('third'));
    const dialog = await shown();
    expect(await rejection(handler.handle(failure('first', AbortSignal.abort('early'))))).to.equal(
      'early',
    );
    waiting.abort('no need');
    expect(await second).to.equal('no need');
    expect(dialog.open).to.be.true;
    open.abort();
    expect((await first).name).to.equal('AbortError');
    expect(detailsOf(await shown())).to.eql(['third']);
    await choose('Retry');
    expect(await third).to.eql({ continuation: 'retry' });
    expect(dialogs()).to.have.length(0);
  });

  it('keeps a shared dialog open for those who still wait', async () => {
    const { handler } = await setUp();
    const controller = new AbortController();
    const leaving = rejection(handler.handle(failure('a', controller.signal)));
    const staying = handler.handle(failure('a'));
    const dialog = await shown();
    controller.abort();
    await leaving;
    expect(dialog.open).to.be.true;
    await choose('Retry');
    expect(await staying).to.eql({ continuation: 'retry' });
  });

  it('takes the removal of the parent as Escape, and goes on in the body', async () => {
    const { handler, provider } = await setUp({ locale: 'de' });
    const [first, second] = [handler.handle(failure('a')), handler.handle(failure('b'))];
    await shown();
    provider.firstElementChild!.remove();
    expect(await first).to.eql({ continuation: 'abort' });
    await choose('Wiederholen');
    expect(await second).to.eql({ continuation: 'retry' });
  });
});

describe('the place of a dialog', () => {
  const WIZARD = `<ml-dialog heading="Wizard">
    <ml-step heading="One"></ml-step>
    <ml-step heading="Two"><input name="city" aria-label="City"></ml-step>
  </ml-dialog>`;

  for (const key of ['Escape', 'Enter']) {
    it(`leaves a wizard intact after ${key}`, async () => {
      const { handler, parent } = await setUp({}, WIZARD);
      const wizard = parent as MlDialog;
      const finished = wizard.execute();
      await wizard.next();
      wizard.getControl('city')!.focus();
      await type('Os');

      const result = handler.handle({ request: { ...LOGIN, UserName: 'ada' } });
      await shown();
      await type('pw');
      await press(key);
      await result;
      await type('lo');
      expect(await isPending(finished)).to.be.true;
      expect([wizard.step, wizard.values]).to.eql([2, { city: 'Oslo' }]);
    });
  }

  it('stays usable when the wizard below closes', async () => {
    const { handler, parent } = await setUp({}, WIZARD);
    void (parent as MlDialog).execute();
    const result = handler.handle(failure('a'));
    await shown();
    (parent as MlDialog).endExecute();
    await choose('Retry');
    expect(await result).to.eql({ continuation: 'retry' });
  });

  for (const markup of [
    '<p hidden></p>',
    '<button>Go</button>',
    '<input aria-label="A">',
    '<dialog></dialog>',
  ]) {
    it(`is outside a parent such as ${markup}, but has its locale`, async () => {
      const { handler, parent } = await setUp({ locale: 'fr' }, markup);
      const clicks = record(parent, 'click');
      const result = handler.handle(failure('a'));
      await choose('Réessayer');
      expect(await result).to.eql({ continuation: 'retry' });
      expect(clicks).to.have.length(0);
    });
  }
});

describe('alert, confirm and prompt', () => {
  const catalogs = {
    en: {},
    de: { delete: '{name} löschen?', name: 'Name', rename: 'Umbenennen' },
  };

  it('alert shows a literal as text, once for identical calls', async () => {
    await setUp();
    const closed = Promise.all([alert('<b>Saved</b>'), alert('<b>Saved</b>')]);
    const dialog = await shown();
    expect([linesOf(dialog), buttonsOf(dialog)]).to.eql([['<b>Saved</b>'], ['OK']]);
    expect(part(dialog, 'dialog').getAttribute('aria-label')).to.equal('<b>Saved</b>');
    await expect(dialog).to.be.accessible();
    await press('Enter');
    await closed;
  });

  it('confirm is in the page’s language, and asks anew for each call', async () => {
    await setUp({ catalogs, locale: 'de' });
    const answers = Promise.all(
      [1, 2, 3].map(() => confirm('delete', { args: { name: 'a.txt' } })),
    );
    expect(linesOf(await shown())).to.eql(['a.txt löschen?']);
    await choose('OK');
    await choose('Abbrechen');
    await shown();
    await press('Escape');
    expect(await answers).to.eql([true, false, false]);
  });

  it('prompt gives the text, also an empty one, or null', async () => {
    const { handler } = await setUp({ catalogs, locale: 'de' });
    const answers = Promise.all([
      prompt('name', 'old', { heading: 'rename', okLabel: 'rename' }),
      handler.prompt('name'),
      handler.prompt('name', 'old'),
    ]);
    const dialog = await shown();
    expect(dialog.heading).to.equal('Umbenennen');
    expect((focused() as HTMLInputElement).labels![0].textContent).to.equal('Name');
    await expect(dialog).to.be.accessible();
    await type('new');
    await choose('Umbenennen');
    for (const key of ['Enter', 'Escape']) {
      await shown();
      await press(key);
    }
    expect(await answers).to.eql(['new', '', null]);
  });
});

describe('a dialog and what its parent does', () => {
  const hidings = { display: 'none', 'content-visibility': 'hidden' };
  for (const [property, value] of Object.entries(hidings)) {
    it(`moves out of a parent that gets ${property}: ${value}, with what was typed`, async () => {
      const { handler, parent } = await setUp({ locale: 'de' });
      const result = handler.handle({ request: LOGIN });
      const closings = record(await shown(), 'ml-close');
      await type('ada');
      await press('Tab');
      await type('secret');

      parent.style.setProperty(property, value);
      await until(() => !parent.contains(dialogs()[0]));
      await choose('Anmelden');
      expect(await result).to.eql({ continuation: 'approve', userName: 'ada', password: 'secret' });
      expect(JSON.stringify(closings.map(({ values }) => values))).not.to.include('secret');
    });
  }

  it('keeps its keys from the shortcuts of the parent', async () => {
    const { handler, parent } = await setUp();
    parent.addEventListener('keydown', (event) => {
      event.preventDefault();
      event.stopPropagation();
    });
    const answer = handler.prompt('Name');
    await shown();
    await type('a b');
    await press('Enter');
    expect(await answer).to.equal('a b');

    const isSure = handler.confirm('Sure?');
    await shown();
    await press('Escape');
    expect(await isSure).to.be.false;
  });

  it('takes clicks in a parent that takes none', async () => {
    const { handler, parent } = await setUp();
    parent.style.pointerEvents = 'none';
    const isSure = handler.confirm('Sure?');
    await choose('OK');
    expect(await isSure).to.be.true;
  });
});

describe('one request after another', () => {
  it('does not take the locale of an open dialog for that of the page', async () => {
    const { provider } = await setUp({ locale: 'de' });
    const outside = document.createElement('div');
    provider.before(outside);
    const first = confirm('First?', { parent: outside });
    await shown();
    const second = confirm('Second?');
    outside.remove();
    await choose('Abbrechen');
    expect([await first, await second]).to.eql([false, false]);
  });

  it('calls a login wrong only if the same realm asks again', async () => {
    const { handler } = await setUp();
    const realms = ['Files', 'Mail', 'Mail'];
    const done = handler.retry(({ attempt }) => {
      const realm = realms[attempt - 1];
      const headers = { 'WWW-Authenticate': `Bearer realm="${realm}"` };
      return new Response(null, { status: realm ? 401 : 200, headers });
    });
    for (const isWrong of [false, false, true]) {
      expect(!!(await shown()).querySelector('.ml-fault')).to.equal(isWrong);
      if (!isWrong) await press('a', 'Tab');
      await press('b', 'Enter');
    }
    expect((await done).status).to.equal(200);
  });
});
