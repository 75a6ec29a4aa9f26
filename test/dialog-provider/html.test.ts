// This page requires Trusted Types, so it makes no fixtures from markup.
import type { MlDialog } from 'ml-elements/dialog';
import { click, expect, rejection, settle, type, until } from '../support/browser.js';
import { control, providerOf, xdl } from './support.js';

/** Another origin, which is still the server of the tests. */
const ELSEWHERE = `http://localhost:${location.port}`;

describe('a dialog file, under Trusted Types', () => {
  let dialog: MlDialog;

  async function load(markup: string, fragment = '') {
    const { provider } = providerOf({ 'dialogs/a.html': markup });
    dialog = await provider.createDialog(`/dialogs/a.html${fragment}`);
    return {
      result: dialog.execute(),
      all: (selector: string) => [...dialog.querySelectorAll<any>(selector)],
    };
  }

  before(function () {
    const content = "require-trusted-types-for 'script'";
    const meta = Object.assign(document.createElement('meta'), { content });
    meta.httpEquiv = 'Content-Security-Policy';
    document.head.append(meta);
    if ('trustedTypes' in window) expect(() => (meta.innerHTML = '<b></b>')).to.throw(TypeError);
  });

  afterEach(() => dialog?.dispose());

  it('runs a wizard from a whole page', async () => {
    const { result } = await load(`<!doctype html><title>Page</title><h1>Not taken</h1>
      <ml-dialog heading="Sign up" open><ml-step name="one" heading="One">
        <ml-text-field name="title" label="To: whom" required></ml-text-field>
        <label for="n">Seats</label><input id="n" name="action" value="3">
        <button data-dialog="ok" style="margin: calc(1px + 2px)">Done</button>
      </ml-step></ml-dialog>`);
    await settle();
    expect(dialog.getControl<any>('title').label).to.equal('To: whom');
    expect(dialog.querySelector('label')!.control).to.equal(dialog.getControl('action'));
    expect(dialog.querySelector('button')!.style.margin).to.contain('3px');
    await type('Ada');
    await click(dialog.querySelector('button')!);
    expect(await result).to.eql({ ok: true, values: { title: 'Ada', action: '3' } });
  });

  it('takes the dialog that the fragment names', async () => {
    const markup =
      '<ml-dialog id="a" heading="A"></ml-dialog><ml-dialog id="b" heading="B"></ml-dialog>';
    await load(markup, '#b');
    expect(dialog.heading).to.equal('B');
    expect((await rejection(load(markup, '#c'))).name).to.equal('IllegalArgumentError');
  });

  it('keeps nothing that could run', async () => {
    const run = 'window.hasRun=1';
    const { all } = await load(`<ml-dialog heading="A" onclick="${run}"><script>${run}</script>
      <img src="x.png" onerror="${run}" name="querySelector"><svg onload="${run}"></svg>
      <iframe srcdoc="<script>${run}</script>"></iframe><object></object><base href="/x/">
      <a href=" java&#9;script:${run}">Link</a><ml-button onfocusin="${run}">B</ml-button>
      <form action="javascript:${run}"><button formaction="javascript:${run}">Go</button></form>
      </ml-dialog>`);
    await click(all('a')[0]);
    await until(() => all('img')[0].complete);
    expect(window).not.to.have.property('hasRun');
    expect(dialog.outerHTML).not.to.match(/hasRun|querySelector/);
    expect(
      all('*')
        .map(({ localName }) => localName)
        .join(),
    ).to.equal('img,a,ml-button,form,button');
  });

  it('keeps nothing that would ask a third party, or reach into the page', async () => {
    const { all } = await load(`<ml-dialog heading="A">
      <img src="${ELSEWHERE}/a" srcset="${ELSEWHERE}/b"><input type="image" src="${ELSEWHERE}/c">
      <link rel="stylesheet" href="${ELSEWHERE}/d"><style>@import "${ELSEWHERE}/e"</style>
      <p style="background: url(${ELSEWHERE}/f)"></p><p style="background: \\75rl(${ELSEWHERE}/g)"></p>
      <table background="${ELSEWHERE}/h"></table><video poster="${ELSEWHERE}/i"></video>
      <form action="${ELSEWHERE}/j"></form><a href="help.html" ping="${ELSEWHERE}/k">Help</a>
      <ml-provider src="${ELSEWHERE}/{locale}.json" persist="token"></ml-provider>
      <ml-text id-suffix="x" for="page-title"></ml-text></ml-dialog>`);
    expect(dialog.outerHTML).not.to.match(/localhost|token|page-title/);
    expect(all('a')[0].href).to.equal(`${location.origin}/dialogs/help.html`);
  });

  it('keeps labels of an .xdl file as text, and its pictures and links harmless', async () => {
    const markup = '<img src=x onerror=alert(1)> &amp;';
    const file = xdl([
      control('text', 'label', { value: markup }),
      control('img', 'far', { src: `${ELSEWHERE}/a.png` }),
      control('img', 'near', { src: 'a.png' }),
      control('button', 'button', { 'image-src': `${ELSEWHERE}/b.png` }),
      control('linklabel', 'bad', { value: 'x', url: 'javascript:alert(1)' }),
      control('linklabel', 'good', { value: 'x', url: `${ELSEWHERE}/help` }),
    ]);
    dialog = await providerOf({ 'in/a.xdl': file }).provider.createDialog('/in/a.xdl');
    const get = (name: string) => dialog.getControl<any>(name);
    expect(get('label').textContent).to.equal(markup);
    expect(dialog.querySelectorAll('img')).to.have.length(0);
    expect([get('far').src, get('near').src]).to.eql([undefined, `${location.origin}/in/a.png`]);
    expect([get('bad').href, get('good').href]).to.eql([undefined, `${ELSEWHERE}/help`]);
  });
});
