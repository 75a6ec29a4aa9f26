import { ContextProvider } from '@lit/context';
import { fixture } from '@open-wc/testing';
import { html, render } from 'lit';
import { languageContext, LanguageManager } from 'ml-elements/text';
import { expect, mount, record, settle, until } from '../support/browser.js';

const catalogs = {
  en: { hello: 'Hello', bye: 'Goodbye', onlyEnglish: 'Only English', 7: 'Seven' },
  de: { hello: 'Hallo', bye: 'Tschüss', onlyGerman: 'Nur Deutsch' },
  ar: { hello: 'مرحبا' },
};

describe('<ml-text>', () => {
  it('shows its text in light DOM and follows a swap', async () => {
    const { element, manager } = await mount('<ml-text id-suffix="hello"></ml-text>', { catalogs });
    expect(element.innerHTML).to.equal('Hello');
    await manager.setLocale('de');
    expect(element.innerHTML).to.equal('Hallo');
  });

  it('takes a bare id-suffix from its id or name', async () => {
    const { provider } = await mount(
      '<ml-text id-suffix id="a_b_7"></ml-text>|<ml-text id-suffix name="bye"></ml-text>',
      { catalogs },
    );
    expect(provider.textContent).to.equal('Seven|Goodbye');
  });

  it('follows a change of its id', async () => {
    const { element, manager } = await mount('<ml-text id-suffix="hello"></ml-text>', { catalogs });
    element.setAttribute('id-suffix', 'bye');
    manager.strings.setString('hello', 'Hi');
    expect(element.textContent).to.equal('Goodbye');
  });

  it('shows its own content until the text arrives, also with debug text on', async () => {
    let arrive;
    const manager = new LanguageManager({
      src: () => new Promise((r) => (arrive = r)),
      locales: 'en',
    });
    const provider = await fixture<any>(
      html`<ml-provider debug .manager=${manager}
        ><ml-text id-suffix="a">Own</ml-text></ml-provider
      >`,
    );
    expect(provider.textContent.trim()).to.equal('Own');
    arrive({ a: 'Loaded' });
    await manager.ready;
    expect(provider.textContent.trim()).to.equal('Loaded');
  });

  it('gets its own nodes back when the id is missing, or shows the debug text', async () => {
    const { element, manager } = await mount(
      '<ml-text id-suffix="onlyGerman"><i>Own</i></ml-text>',
      { catalogs },
    );
    const own = element.firstChild;
    await manager.setLocale('de');
    expect(element.innerHTML).to.equal('Nur Deutsch');
    await manager.setLocale('en');
    expect([...element.childNodes]).to.deep.equal([own]);
    manager.generateDebugText = true;
    expect(element.textContent).to.equal('>> id = onlyGerman');
  });

  it('carries the language and direction of a text that fell back', async () => {
    const { element, manager } = await mount('<ml-text id-suffix="bye"></ml-text>', { catalogs });
    await manager.setLocale('ar');
    expect([element.lang, element.dir]).to.deep.equal(['en', 'ltr']);
    await manager.setLocale('de');
    expect(element.getAttributeNames()).to.deep.equal(['id-suffix']);
  });

  it('leaves nothing registered once removed, and catches up when it returns', async () => {
    const { element, manager, provider } = await mount('<ml-text id-suffix="hello"></ml-text>', {
      catalogs,
    });
    element.remove();
    await manager.setLocale('de');
    expect(element.textContent).to.equal('Hello');
    provider.append(element);
    expect(element.textContent).to.equal('Hallo');
  });

  it('takes the texts of the provider it is moved to', async () => {
    const first = await mount('<ml-text id-suffix="hello"></ml-text>', { catalogs });
    const second = await mount('', { catalogs, locale: 'de' });
    second.provider.append(first.element);
    await first.manager.setLocale('ar');
    expect(first.element.textContent).to.equal('Hallo');
  });

  it('works inside a shadow root', async () => {
    const { element, manager } = await mount('<div></div>', { catalogs });
    element.attachShadow({ mode: 'open' }).innerHTML = '<ml-text id-suffix="hello"></ml-text>';
    await manager.setLocale('de');
    expect(element.shadowRoot.textContent).to.equal('Hallo');
  });

  it('finds a provider that is rendered around its slot later', async () => {
    const { element } = await mount('<div><ml-text id-suffix="hello"></ml-text></div>', {
      catalogs,
    });
    const manager = new LanguageManager({ catalogs, locale: 'de' });
    render(
      html`<ml-provider .manager=${manager}><slot></slot></ml-provider>`,
      element.attachShadow({ mode: 'open' }),
    );
    await until(() => element.textContent === 'Hallo');
  });

  it('finds any context provider that is defined later', async () => {
    const host = await fixture('<late-shell><ml-text id-suffix="hello">Own</ml-text></late-shell>');
    const initialValue = new LanguageManager({ catalogs });
    customElements.define(
      'late-shell',
      class extends HTMLElement {
        context = new ContextProvider(this, { context: languageContext, initialValue });
        connectedCallback() {
          this.context.hostConnected();
        }
      },
    );
    await until(() => host.textContent === 'Hello');
  });

  it('uses the shared manager where there is no provider', async () => {
    const element = await fixture('<ml-text id-suffix="shared"></ml-text>');
    LanguageManager.getInstance().addText({ id: 'shared', text: 'For all' });
    expect(element.textContent).to.equal('For all');
  });

  it('takes children that come after it connected as its own content', async () => {
    const { element, manager } = await mount('<ml-text id-suffix="onlyGerman"></ml-text>', {
      catalogs,
      locale: 'de',
    });
    element.append('Late');
    await settle();
    expect(element.textContent).to.equal('Nur Deutsch');
    element.textContent = 'Replaced';
    await settle();
    expect(element.textContent).to.equal('Nur Deutsch');
    await manager.setLocale('en');
    expect(element.textContent).to.equal('Replaced');
  });

  it('lets a template update the content that it has set aside', async () => {
    const { provider, manager } = await mount('', { catalogs, locale: 'de' });
    const view = (own) => html`<ml-text id-suffix="onlyGerman">${own}</ml-text>`;
    render(view('One'), provider);
    render(view(html`<b>Two</b>`), provider);
    await settle();
    expect(provider.textContent).to.equal('Nur Deutsch');
    await manager.setLocale('en');
    expect(provider.querySelector('b')!.textContent).to.equal('Two');
  });

  describe('for and attr', () => {
    it('translates another element, also one that comes later', async () => {
      const { provider, manager } = await mount(
        '<ml-text id-suffix="hello" for="o"></ml-text><select><option id="o">Own</option></select>',
        { catalogs },
      );
      await manager.setLocale('de');
      await until(() => provider.querySelector('option')!.text === 'Hallo');
      expect(provider.querySelector('ml-text')!.textContent).to.equal('');
    });

    it('translates a text attribute and restores it when the text is missing', async () => {
      const { element, manager } = await mount(
        '<input id="i" placeholder="Own"><ml-text id-suffix="onlyGerman" for="i" attr="placeholder"></ml-text>',
        { catalogs, locale: 'de' },
      );
      expect(element.placeholder).to.equal('Nur Deutsch');
      await manager.setLocale('en');
      expect(element.placeholder).to.equal('Own');
    });

    for (const attribute of ['href', 'onclick', 'style', 'data-handler', 'srcdoc']) {
      it(`refuses ${attribute}`, async () => {
        const { provider } = await mount('', { catalogs });
        const errors = record(provider, 'ml-error');
        provider.innerHTML = `<a id="a"></a><ml-text id-suffix="hello" for="a" attr="${attribute}"></ml-text>`;
        expect(provider.querySelector('a')!.getAttributeNames()).to.deep.equal(['id']);
        expect(errors[0].message).to.contain(attribute);
      });
    }

    it('never writes into a script or a style sheet', async () => {
      const { provider } = await mount('', { catalogs });
      const errors = record(provider, 'ml-error');
      provider.innerHTML = '<style id="s"></style><ml-text id-suffix="hello" for="s"></ml-text>';
      expect(provider.textContent).to.equal('');
      expect(errors).to.have.length(1);
    });

    it('reports a target that does not exist', async () => {
      const { provider } = await mount('', { catalogs });
      const errors = record(provider, 'ml-error');
      provider.innerHTML = '<ml-text id-suffix="hello" for="nowhere"></ml-text>';
      await until(() => errors.length);
      expect(errors[0].message).to.contain('nowhere');
    });
  });
});
