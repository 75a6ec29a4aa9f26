import { InteractionHandler } from 'ml-elements/interaction';
import { expect, focused, press, record, type } from '../support/browser.js';
import {
  buttonsOf,
  choose,
  detailsOf,
  isPending,
  linesOf,
  LOGIN,
  setUp,
  shown,
} from './support.js';

const inputsOf = (dialog: Element) => [...dialog.querySelectorAll<HTMLInputElement>('input[name]')];
const faultOf = (dialog: Element) => dialog.querySelector('[role=alert]')?.textContent.trim();

describe('an AuthenticationRequest', () => {
  it('gives back what was typed, with the continuation that takes it', async () => {
    const { handler } = await setUp();
    const continuations = ['abort', 'retry', 'supplyAuthentication'];
    const result = handler.handle({ request: LOGIN, continuations });
    const dialog = await shown();
    expect(detailsOf(dialog)).to.eql(['a.example', 'Files']);
    await expect(dialog).to.be.accessible();
    await type('ada');
    await press('Tab');
    await type(' open sesame ');
    await press('Enter');
    expect(await result).to.eql({
      continuation: 'supplyAuthentication',
      userName: 'ada',
      password: ' open sesame ',
    });
  });

  it('has a form that a password manager can find, fill and submit', async () => {
    const { parent } = await setUp();
    const inner = parent.attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
    const result = new InteractionHandler({ parent: inner }).handle({ request: LOGIN });
    await shown();
    const name = document.querySelector<HTMLInputElement>('form input[autocomplete=username]')!;
    const password = name.form!.querySelector<HTMLInputElement>(
      '[type=password][autocomplete=current-password]',
    )!;
    for (const [input, value] of [
      [name, 'ada'],
      [password, 'pw'],
    ] as const) {
      input.value = value;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    name.form!.querySelector<HTMLElement>('[type=submit]')!.click();
    expect(await result).to.eql({ continuation: 'approve', userName: 'ada', password: 'pw' });
  });

  it('asks for the fields that the request has, and never shows its password', async () => {
    const { handler } = await setUp();
    const request = {
      ...LOGIN,
      HasUserName: false,
      Password: 'old',
      HasAccount: true,
      Account: 'sales',
    };
    const result = handler.handle({ request });
    expect(inputsOf(await shown()).map(({ value }) => value)).to.eql(['', 'sales']);
    await type('new');
    await choose('Sign in');
    expect(await result).to.eql({ continuation: 'approve', password: 'new', account: 'sales' });
  });

  it('keeps the typing and the focus over a swap, and translates its fault', async () => {
    const { handler, manager } = await setUp();
    const result = handler.handle({ request: { ...LOGIN, UserName: 'a' } });
    const dialog = await shown();
    const [name, password] = inputsOf(dialog);
    expect(focused() === password).to.be.true;
    name.focus();
    await press('End');
    await type('da');
    await press('Enter');
    expect(faultOf(dialog)).to.equal('Fill in this field.');
    await expect(dialog).to.be.accessible();

    await manager.setLocale('de');
    expect(faultOf(dialog)).to.equal('Füllen Sie dieses Feld aus.');
    await type('pw');
    expect(faultOf(dialog)).to.be.undefined;
    await press('Enter');
    expect(await result).to.include({ userName: 'ada', password: 'pw' });
  });

  for (const key of ['Enter', 'Escape']) {
    it(`leaves no secret behind after ${key}`, async () => {
      const { handler, parent } = await setUp();
      const leaked = ['input', 'change', 'submit'].map((name) => record(parent, name));
      const result = handler.handle({ request: { ...LOGIN, UserName: 'ada' } });
      const dialog = await shown();
      const closes = record(dialog, 'ml-close');
      await type('hunter2');
      expect(document.body.outerHTML).not.to.include('hunter2');
      await press(key);

      expect((await result)!.password).to.equal(key === 'Enter' ? 'hunter2' : undefined);
      expect(parent.childNodes).to.have.length(0);
      expect(inputsOf(dialog).map(({ value }) => value)).to.eql(['', '']);
      expect(leaked.flat()).to.have.length(0);
      const traces = [
        closes[0].values,
        localStorage,
        sessionStorage,
        document.cookie,
        location.href,
      ];
      expect(JSON.stringify(traces)).not.to.include('hunter2');
    });
  }

  it('is passed on when no continuation can take a login', async () => {
    const { handler } = await setUp();
    expect(await handler.handle({ request: LOGIN, continuations: ['abort'] })).to.be.null;
  });
});

describe('a PasswordRequest', () => {
  for (const Mode of ['PASSWORD_ENTER', 'PASSWORD_REENTER']) {
    it(`asks once for ${Mode}`, async () => {
      const { handler } = await setUp();
      const result = handler.handle({ request: { type: 'PasswordRequest', Mode } });
      const isWrong = linesOf(await shown()).includes('The password is incorrect. Try again.');
      expect(isWrong).to.equal(Mode === 'PASSWORD_REENTER');
      await type('pw');
      await press('Enter');
      expect(await result).to.eql({ continuation: 'approve', password: 'pw' });
    });
  }

  it('creates a password only once it is confirmed', async () => {
    const { handler } = await setUp();
    const result = handler.handle({ request: { type: 'PasswordRequest', mode: 'create' } });
    const dialog = await shown();
    expect(inputsOf(dialog).map((input) => input.getAttribute('autocomplete'))).to.eql([
      'new-password',
      'new-password',
    ]);
    await type('abc');
    await press('Tab');
    await type('ab');
    await choose('OK');
    expect(faultOf(dialog)).to.equal('The passwords do not match.');
    expect(await isPending(result)).to.be.true;
    await press('End');
    await type('c');
    await press('Enter');
    expect(await result).to.eql({ continuation: 'approve', password: 'abc' });
  });
});

describe('a request for trust', () => {
  const certificate = {
    type: 'CertificateValidationRequest',
    HostName: 'a.example',
    CertificateValidity: 0x10,
    Certificate: {
      SubjectName: 'CN=b.example',
      IssuerName: 'CN=CA',
      NotValidBefore: { Year: 2020, Month: 1, Day: 2 },
      NotValidAfter: '2021-03-04',
      SHA1Thumbprint: [10, -1],
    },
  };
  const macros = {
    type: 'DocumentMacroConfirmationRequest',
    DocumentURL: 'file:///a.ods',
    DocumentSignatureInformation: [
      { Signer: { SubjectName: 'CN=Signer' }, SignatureIsValid: false },
    ],
  };
  const cookies = {
    type: 'HandleCookiesRequest',
    URL: 'https://a.example/',
    Request: 'SEND',
    Cookies: [{ Name: 'session', Value: 'key' }, 'theme=dark'],
  };
  const cases = [
    [
      certificate,
      'Connect anyway',
      /revoked/,
      ['a.example', 'CN=b.example', 'CN=CA', 'January 2, 2020', 'March 4, 2021', '0A:FF'],
    ],
    [macros, 'Enable macros', /signature is not valid/, ['file:///a.ods', 'CN=Signer']],
    [cookies, 'Allow', /read the cookies/, ['https://a.example/', 'session', 'theme']],
  ] as const;

  for (const [request, allow, note, details] of cases) {
    it(`${request.type} shows its details, and only an explicit choice approves`, async () => {
      const { handler } = await setUp();
      const approved = handler.handle({ request });
      const dialog = await shown();
      expect(detailsOf(dialog)).to.eql(details);
      expect(linesOf(dialog).join()).to.match(note);
      await expect(dialog).to.be.accessible();
      await choose(allow);
      expect(await approved).to.eql({ continuation: 'approve' });

      for (const [continuations, key, continuation] of [
        [['approve', 'disapprove', 'abort'], 'Enter', 'disapprove'],
        [['approve', 'disapprove', 'abort'], 'Escape', 'abort'],
        [['approve', 'abort'], ' ', 'abort'],
        [['approve'], 'Escape', 'abort'],
      ] as const) {
        const result = handler.handle({ request, continuations });
        await shown();
        await press(key);
        expect(await result).to.eql({ continuation });
      }
    });
  }

  it('offers no approval that the caller does not', async () => {
    const { handler } = await setUp();
    const result = handler.handle({ request: certificate, continuations: ['retry', 'abort'] });
    expect(buttonsOf(await shown())).to.eql(['Don’t connect']);
    await press('Enter');
    expect(await result).to.eql({ continuation: 'abort' });
  });
});
