import { ContextConsumer } from '@lit/context';
import { fixture } from '@open-wc/testing';
import { LitElement } from 'lit';
import { languageContext, LanguageManager, type MlProvider } from 'ml-elements/text';
import { expect, mount, record, until } from '../support/browser.js';
import { useFiles } from './files.js';

const HELLO = '<ml-text id-suffix="hello"></ml-text>';
const markup = (attributes: string, content = HELLO) =>
  `<ml-provider src="{locale}.json" locales="en de ar nl" ${attributes}>${content}</ml-provider>`;

async function provide(attributes: string, content?: string) {
  const provider = await fixture<MlProvider>(markup(attributes, content));
  await provider.manager.ready;
  return provider;
}

describe('<ml-provider>', () => {
  const { files } = useFiles();
  beforeEach(() => {
    localStorage.clear();
    for (const locale of ['en', 'de', 'ar', 'nl'])
      files[`${locale}.json`] = `{"hello":"${locale}"}`;
  });

  it('swaps by its locale attribute, sets lang and dir, and says so', async () => {
    const provider = await provide('locale="nl_NL"');
    expect([provider.lang, provider.dir, provider.textContent]).to.deep.equal(['nl', 'ltr', 'nl']);
    const changes = record(provider, 'ml-locale-change');
    provider.setAttribute('locale', 'ar');
    await until(() => changes.length);
    expect([provider.lang, provider.dir, changes[0].locale]).to.deep.equal(['ar', 'rtl', 'ar']);
  });

  it('nests, and each keeps its own locale', async () => {
    const outer = await provide(
      'locale="de"',
      HELLO + markup('locale="ar"') + markup('locale="nl"'),
    );
    await until(() => outer.textContent === 'dearnl');
    await outer.manager.setLocale('en');
    expect(outer.textContent).to.equal('enarnl');
  });

  it("saves the user's choice, which only the locale attribute overrides", async () => {
    const first = await provide('persist');
    expect(localStorage.length).to.equal(0);
    await first.manager.setLocale('de');
    expect({ ...localStorage }).to.deep.equal({ 'ml-locale': 'de' });
    expect((await provide('persist')).locale).to.equal('de');
    expect((await provide('persist locale="ar"')).locale).to.equal('ar');
    expect((await provide('persist="other-key"')).locale).to.equal('en');
  });

  it('saves a choice that overtakes the first load', async () => {
    files['ar.json'] = () => new Promise(() => {});
    const provider = await fixture<MlProvider>(markup('persist locale="ar"'));
    await provider.manager.setLocale('de');
    expect([provider.textContent, localStorage.getItem('ml-locale')]).to.deep.equal(['de', 'de']);
  });

  it('passes over junk in storage and in its attributes', async () => {
    localStorage.setItem('ml-locale', '{"not":"a tag"}');
    expect((await provide('persist lang="?" locale="!!"')).textContent).to.equal('en');
  });

  it('reports a swap that fails, and stays as it was', async () => {
    const provider = await provide('locale="en"');
    const errors = record(provider.parentElement!, 'ml-error');
    delete files['de.json'];
    provider.locale = 'de';
    await until(() => errors.length);
    expect(errors[0].message).to.contain('de.json');
    expect([provider.locale, provider.textContent]).to.deep.equal(['en', 'en']);
  });

  it('loads anew when src changes, in the same locale', async () => {
    const provider = await provide('');
    await provider.manager.setLocale('de');
    files['v2/en.json'] = files['v2/de.json'] = '{"hello":"new"}';
    provider.setAttribute('src', 'v2/{locale}.json');
    await until(() => provider.textContent === 'new');
    expect(provider.locale).to.equal('de');
  });

  it("serves @lit/context's consumers, also with a manager that is set later", async () => {
    class Consumer extends LitElement {
      context = new ContextConsumer(this, { context: languageContext, subscribe: true });
    }
    customElements.define('test-consumer', Consumer);
    const { provider, manager, element } = await mount('<test-consumer></test-consumer>');
    expect(element.context.value).to.equal(manager);
    provider.manager = new LanguageManager();
    expect(element.context.value).to.equal(provider.manager).and.not.equal(manager);
  });

  it('shows texts on a page that is still being parsed, with the kit loaded twice', async () => {
    const frame = await fixture<HTMLIFrameElement>('<iframe></iframe>');
    const page = frame.contentDocument!;
    const kit = (copy: number) =>
      `import('${new URL('../../src/text/index.ts', import.meta.url)}?copy=${copy}')`;
    page.open();
    page.write(`<script>Promise.all([${kit(1)}, ${kit(2)}]).then(([kit]) => {
      kit.LanguageManager.getInstance().addText({ id: 'hello', text: 'Hello' });
      window.kit = kit;
    })</script><body>`);
    await until(() => (frame.contentWindow as any).kit);

    page.write('<ml-text id-suffix="hello">Its ');
    await until(() => page.body.textContent === 'Hello');
    page.write('own <b>content</b></ml-text>');
    page.close();
    await until(() => page.body.textContent === 'Hello');
    page.querySelector('ml-text')!.setAttribute('id-suffix', 'missing');
    expect(page.body.textContent).to.equal('Its own content');
  });
});
