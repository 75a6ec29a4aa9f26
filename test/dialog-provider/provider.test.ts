import { fixture } from '@open-wc/testing';
import { DialogProvider } from 'ml-elements/dialog-provider';
import { LanguageManager } from 'ml-elements/text';
import { click, expect, mount, part, rejection } from '../support/browser.js';
import { control, on, providerOf, xdl } from './support.js';

const FOLDER = new URL('files', import.meta.url).href;
const FILES = {
  'a.xdl': xdl([control('button', 'go', { value: 'Go' }, on('performaction', 'go'))]),
  'a.html':
    '<ml-dialog heading="A"><ml-button name="go" data-handler="go">Go</ml-button></ml-dialog>',
};

describe('DialogProvider', () => {
  const { provider } = providerOf(FILES);

  afterEach(() => {
    const left = [...document.querySelectorAll('ml-dialog')];
    for (const dialog of left) dialog.dispose();
  });

  for (const url of ['/a.xdl', '/a.html']) {
    it(`gives a closed dialog for ${url}, and leaves nothing after dispose()`, async () => {
      const before = [document.querySelectorAll('*').length, document.adoptedStyleSheets.length];
      const dialog = await provider.createDialog(url);
      expect(dialog).to.include({ localName: 'ml-dialog', isConnected: true, open: false });
      dialog.dispose();
      const after = [document.querySelectorAll('*').length, document.adoptedStyleSheets.length];
      expect(after).to.eql(before);
    });

    it(`calls the handler's method for ${url}, modally and inline`, async () => {
      const senders: unknown[] = [];
      const handler = { go: (dialog: unknown) => senders.push(dialog) };
      const modal = await provider.createDialogWithHandler(url, handler);
      void modal.execute();
      await click(modal.getControl('go')!);
      modal.dispose();

      const parent = await fixture('<div></div>');
      const inline = await provider.createContainerWindow(url, '', parent, handler);
      expect(inline.parentElement).to.equal(parent);
      expect(part(inline, 'dialog').matches(':modal')).to.be.false;
      await click(inline.getControl('go')!);
      expect(senders).to.have.ordered.members([modal, inline]);
    });
  }

  it('downloads a dialog and its strings from a library', async () => {
    const dialog = await new DialogProvider({ libraries: { Standard: FOLDER } }).createDialog(
      'vnd.sun.star.script:Standard.Greeting?location=application',
    );
    expect(dialog.heading).to.equal('Hello');
  });

  it('tells the kind of a file without a name from its contents', async () => {
    const url = URL.createObjectURL(new Blob([FILES['a.xdl']]));
    const dialog = await new DialogProvider().createDialog(url);
    expect(dialog.getControl<any>('go').label).to.equal('Go');
  });

  it("follows the page's only provider, else the shared manager", async () => {
    await LanguageManager.getInstance().setLocale('he');
    expect(await provider.createDialog('/a.xdl')).to.include({ lang: 'he', dir: 'rtl' });
    await LanguageManager.getInstance().setLocale('en');
    await mount('', { locale: 'de' });
    expect((await provider.createDialog('/a.xdl')).lang).to.equal('de');
  });

  it('follows a provider that has no box of its own', async () => {
    const page = await mount('', { locale: 'de' });
    page.provider.style.display = 'contents';
    expect((await provider.createDialog('/a.xdl')).lang).to.equal('de');
  });

  for (const markup of [
    '<button><span id="parent">Open</span></button>',
    '<a href="#"><svg><circle id="parent" r="4"/></svg></a>',
    '<label><input id="parent"></label>',
    '<canvas id="parent"></canvas>',
  ]) {
    it(`opens beside the parent in ${markup}`, async () => {
      const page = await mount(markup);
      const parentWindow = page.provider.querySelector('#parent')!;
      const dialog = await provider.createDialogWithArguments('/a.xdl', { parentWindow });
      expect(dialog.parentNode === page.provider).to.be.true;
    });
  }

  it('opens over a dialog whose control is given as the parent', async () => {
    const outer = await provider.createDialog('/a.xdl');
    void outer.execute();
    const calls: string[] = [];
    const inner = await provider.createDialogWithArguments('/a.xdl', {
      parentWindow: outer.getControl('go')!,
      eventHandler: { go: () => calls.push('inner') },
    });
    outer.handler = { go: () => calls.push('outer') };
    void inner.execute();
    await click(inner.getControl('go')!);
    expect(calls).to.eql(['inner']);
  });

  it('styles a container window inside a shadow root', async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    const dialog = await provider.createContainerWindow('/a.xdl', '', root);
    expect(getComputedStyle(dialog.getControl('go')!).position).to.equal('absolute');
  });

  const none = null as any;
  const web = new DialogProvider({ libraries: { Standard: FOLDER } });
  const script = (name: string) => web.createDialog(`vnd.sun.star.script:${name}`);
  const spa = providerOf({ 'a.xdl': '<!doctype html><title>App</title>' }).provider;
  const detached = document.createElement('p');
  for (const [message, create] of Object.entries({
    'URL of the dialog is missing': () => provider.createDialog(none),
    '"http://" is not valid': () => provider.createDialog('http://'),
    '"javascript:1" is not valid': () => provider.createDialog('javascript:1'),
    'b.xdl': () => provider.createDialog('/b.xdl'),
    'Nope.xdl: HTTP 404': () => script('Standard.Nope'),
    'unknown library "constructor"': () => script('constructor.Greeting'),
    'is not of the form': () => script('Standard...%2FGreeting'),
    'the server sent an HTML page': () => spa.createDialog('/a.xdl'),
    'handler is missing': () => provider.createDialogWithHandler('/a.xdl', none),
    'parent is missing': () => provider.createContainerWindow('/a.xdl', '', none, {}),
    'parent is not in the page': () => provider.createContainerWindow('/a.xdl', '', detached, {}),
    'not a valid locale': () => provider.createDialogWithArguments('/a.xdl', { locales: ['?'] }),
  })) {
    it(`rejects with IllegalArgumentError: ${message}`, async () => {
      const error = await rejection(create());
      expect(error.name).to.equal('IllegalArgumentError');
      expect(error.message).to.contain(message);
      expect(document.querySelectorAll('ml-dialog')).to.have.length(0);
    });
  }

  for (const [message, files] of Object.entries<Record<string, string>>({
    'a.xdl:3: <dlg:label> "x" is no kind of control': { 'a.xdl': xdl([control('label', 'x')]) },
    'larger than 4 MiB': { 'a.xdl': xdl([' '.repeat(4 * 2 ** 20)]) },
    'holds no <ml-dialog>': { 'a.html': '<p>Hi</p>' },
    'more than 5000 controls': { 'a.html': `<ml-dialog>${'<input>'.repeat(5001)}</ml-dialog>` },
    'a_en_US.properties:2': {
      'a.xdl': xdl([], { title: '&t' }),
      'a_en_US.properties': 't=x\nu=\\u12',
    },
  })) {
    it(`rejects with FormatError: ${message}`, async () => {
      const error = await rejection(
        providerOf(files).provider.createDialog(`/${Object.keys(files)[0]}`),
      );
      expect(error.name).to.equal('FormatError');
      expect(error.message).to.contain(message);
      expect(document.querySelectorAll('ml-dialog')).to.have.length(0);
    });
  }
});
