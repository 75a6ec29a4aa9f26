import { html, LitElement } from 'lit';
import { formatText, LanguageController, LanguageManager } from 'ml-elements/text';
import { click, expect, focused, mount, record, settle, until } from '../support/browser.js';

const catalogs = {
  en: {
    files: '{n, plural, one {# file} other {# files}}',
    greeting: 'Hello {name}',
    literal: "It's {not} '{a}' message",
    terms: 'Accept the <link>terms</link>, {name}',
    broken: 'Fine {n}',
  },
  ru: {
    files: '{n, plural, one {# файл} few {# файла} many {# файлов} other {# файла}}',
    terms: '{name}: <link>условия</link>',
    broken: '{n, plural, one {',
    greeting: 'Привет {nome}',
  },
  ja: {},
};

const message = (id: string, args: object, content = '') =>
  `<ml-text id-suffix="${id}" args='${JSON.stringify(args)}'>${content}</ml-text>`;

describe('messages', () => {
  const rows: [string, object, string][] = [
    ['{n, selectordinal, one {#st} two {#nd} other {#th}}', { n: 22 }, '22nd'],
    ['{who, select, her {She} other {They}} came', { who: 'her' }, 'She came'],
    ['{n, number} or {p, number, percent}', { n: 1234.5, p: 0.5 }, '1,234.5 or 50%'],
    ['{day, date, long}', { day: '2026-01-01' }, 'January 1, 2026'],
    ["{1} isn''t {0}", ['a', 'b'], "b isn't a"],
    ['{a} < {b}', { a: '<b>{b}', b: '$&' }, '<b>{b} < $&'],
    ['{name} {n, number}', { name: 'שרה', n: 1 }, 'שרה 1'],
  ];
  for (const [text, args, expected] of rows) {
    it(`formatText makes ${expected} of ${text}`, async () => {
      const manager = new LanguageManager({ catalogs: { en: { text } }, locale: 'en' });
      expect(await formatText(manager, 'text', args as any)).to.equal(expected);
    });
  }

  it('formatText waits for the first locale, and refuses a count that is no number', async () => {
    const src = async () => (await settle(), catalogs.en);
    const manager = new LanguageManager({ src, locales: 'en' });
    const errors = record(manager, 'ml-error');
    expect(await formatText(manager, 'files', { n: '2' })).to.equal('2 files');
    expect(await formatText(manager, 'files', { n: 'many' })).to.equal('');
    expect(errors[0].message).to.contain('"n" is not a number');
  });

  it('are literal without args', async () => {
    const { element, manager } = await mount('<ml-text id-suffix="literal"></ml-text>', {
      catalogs,
    });
    expect(element.textContent).to.equal(catalogs.en.literal);
    expect(await formatText(manager, 'literal')).to.equal(catalogs.en.literal);
  });

  it('use the plural rules of the language that they are in', async () => {
    const { element, manager } = await mount(message('files', { n: 22 }), {
      catalogs,
      locale: 'ru',
    });
    await until(() => element.textContent === '22 файла');
    element.args = { n: 1 };
    await manager.setLocale('ja');
    expect([element.textContent, element.lang]).to.deep.equal(['1 file', 'en']);
  });

  it('keep arguments as isolated text, in HTML too', async () => {
    const name = '<b>{x}$&</b>';
    const { element, manager } = await mount(message('rich', { name }));
    manager.addText({ id: 'rich', text: '<i>Hi {name}</i>' });
    await until(() => element.querySelector('i'));
    expect([...element.querySelectorAll('*')].map((each) => each.localName)).to.eql(['i', 'bdi']);
    expect(element.textContent).to.equal(`Hi ${name}`);
  });

  it("place the page's own link, which keeps its listeners and focus across a swap", async () => {
    const link = '<button data-tag="link" title="mine"></button>';
    const { element, manager } = await mount(message('terms', { name: 'Al' }, link), { catalogs });
    await until(() => element.textContent === 'Accept the terms, Al');
    const button = element.querySelector('button');
    const clicks = record(button, 'click');
    button.focus();
    await manager.setLocale('ru');
    expect([element.textContent, button.textContent]).to.deep.equal(['Al: условия', 'условия']);
    expect(focused()).to.equal(button);
    await click(element.querySelector('[title=mine]'));
    expect(clicks).to.have.length(1);
  });

  for (const [id, expected] of [
    ['broken', 'Fine 1'],
    ['greeting', 'Hello Al'],
  ]) {
    it(`report "${id}" once and show the next usable text`, async () => {
      const text = message(id, { n: 1, name: 'Al' });
      const { provider, manager, element } = await mount(text + text, { catalogs, locale: 'en' });
      const errors = record(provider, 'ml-error');
      for (const locale of ['ru', 'en', 'ru']) await manager.setLocale(locale);
      expect([element.textContent, errors.length]).to.deep.equal([expected, 1]);
      expect(errors[0].message).to.contain(`"${id}"`).and.contain('"ru"');
    });
  }

  it('report args that are no JSON object', async () => {
    const { provider, element } = await mount('<ml-text id-suffix="greeting"></ml-text>', {
      catalogs,
    });
    const errors = record(provider, 'ml-error');
    element.setAttribute('args', '{name:');
    await until(() => errors.length);
    expect(errors[0].message).to.contain('"greeting"').and.contain('{name:');
  });

  it('have pseudo-locales that need no files', async () => {
    const { element, provider, manager } = await mount(message('files', { n: 2 }), {
      src: (locale) => (catalogs as any)[locale],
      locales: 'en',
    });
    await manager.setLocale('en-XA');
    expect(element.textContent).to.match(/^\[2 ƒîļéš ·+\]$/);
    await manager.setLocale('ar-XB');
    expect(element.textContent).to.contain('\u202efiles');
    expect(provider.dir).to.equal('rtl');
  });
});

describe('LanguageController', () => {
  class Counter extends LitElement {
    texts = new LanguageController(this);
    renders = 0;
    render() {
      this.renders++;
      return html`${this.texts.text('files', { n: 5 })}`;
    }
  }
  customElements.define('test-counter', Counter);

  it('updates its element for a swap and for the texts that it uses, while connected', async () => {
    const { element, manager } = await mount('<test-counter></test-counter>', { catalogs });
    await until(() => element.shadowRoot.textContent === '5 files');
    await manager.setLocale('ru');
    await settle();
    expect(element.shadowRoot.textContent).to.equal('5 файлов');

    const renders = element.renders;
    manager.strings.setString('greeting', 'unused');
    await settle();
    manager.strings.setString('files', '{n}!');
    await settle();
    element.remove();
    await manager.setLocale('en');
    await settle();
    expect([element.shadowRoot.textContent, element.renders]).to.deep.equal(['5!', renders + 1]);
  });
});
