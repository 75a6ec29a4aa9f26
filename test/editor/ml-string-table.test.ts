import { StringResource } from 'ml-elements/strings';
import {
  click,
  expect,
  focused,
  part,
  press,
  record,
  settle,
  type,
  until,
} from '../support/browser.js';
import { catalogs, mountEditor, TABLE } from './support.js';

describe('<ml-string-table>', () => {
  it('shows a row per id and a column per locale, each in its language and direction', async () => {
    const { editor } = await mountEditor();
    expect(editor.ids).to.eql(['hello', 'bye', 'greet']);
    expect(editor.locales).to.eql(['en', 'de', 'ar']);
    expect(editor.cell('hello', 'ar').textContent.trim()).to.equal('مرحبا');
    expect(['de', 'ar'].map((locale) => editor.cell('bye', locale).dir)).to.eql(['ltr', 'rtl']);
    expect(editor.header('en').textContent).to.contain('Default').and.contain('100%');
    expect(editor.header('de').textContent).to.contain('German').and.contain('66%');
    await expect(editor.element).to.be.accessible();
  });

  it('loads the other locales, and names a file that fails', async () => {
    const src = async (locale: string) => {
      if (locale === 'fr') throw new Error('texts_fr.xml is broken');
      return catalogs[locale as 'en'];
    };
    const { editor, manager } = await mountEditor(TABLE, { src, locales: 'en de fr ar' });
    expect(editor.locales).to.eql(['en', 'de', 'ar']);
    expect(editor.textOf('[role=alert]')).to.contain('texts_fr.xml is broken');
    expect(manager.locale).to.equal('en');
  });

  it('shows each keystroke on the page', async () => {
    const { editor, provider } = await mountEditor(`<ml-text id-suffix="hello"></ml-text>${TABLE}`);
    await click(editor.cell('hello', 'en'));
    await click(editor.cell('hello', 'en'));
    await type(' y');
    expect(provider.querySelector('ml-text')!.textContent).to.equal('Hello y');
    await expect(editor.element).to.be.accessible();
    await type('ou');
    expect(provider.querySelector('ml-text')!.textContent).to.equal('Hello you');
  });

  it('keeps a half-typed message from being reported as an error of the page', async () => {
    const { editor, provider, strings } = await mountEditor(
      `<ml-text id-suffix="greet" args='{"name": "Ada"}'></ml-text>${TABLE}`,
    );
    const errors = record(provider, 'ml-error');
    await editor.write('greet', 'en', 'Yo {name, select, other {you}}');
    await until(() => provider.querySelector('ml-text')!.textContent === 'Yo you');
    expect(errors).to.eql([]);
    strings.setStringForLocale('greet', '{nobody}', 'en');
    await until(() => errors.length === 1);
  });

  it('needs no second update when the focused row goes', async () => {
    const { editor, strings } = await mountEditor(TABLE, { catalogs: { en: catalogs.en } });
    editor.cell('bye', 'en').focus();
    await settle();
    strings.removeId('bye');
    expect(await editor.element.updateComplete).to.be.true;
    expect(focused()).to.equal(editor.cell('greet', 'en'));
  });

  it('follows changes that the page makes, and shows markup as text', async () => {
    const { editor, strings } = await mountEditor();
    strings.setStringForLocale('new', '<img src="x">', 'de', true);
    strings.removeLocale('ar');
    await settle();
    expect(editor.cell('new', 'de').textContent.trim()).to.equal('<img src="x">');
    expect(editor.locales).to.eql(['en', 'de']);
  });

  it('adds a locale as untranslated copies, and shows it on the page', async () => {
    const { editor, manager } = await mountEditor();
    await editor.use('Add locale');
    await editor.opened();
    await expect(editor.element).to.be.accessible();
    await type('sv_se');
    await press('Enter');
    await until(() => manager.locale === 'sv-SE');
    await editor.closed();
    expect(focused()).to.equal(editor.cell('hello', 'sv-SE'));
    expect(editor.header('sv-SE').textContent).to.contain('Swedish').and.match(/\b0%/);

    await type('Hej');
    await press('Enter', 'ArrowDown');
    await editor.use('Keep as it is');
    expect(manager.getTextByID('hello')).to.equal('Hej');
    expect(editor.header('sv-SE').textContent).to.contain('66%');
    expect(editor.cell('greet', 'sv-SE').title).to.equal('Untranslated');
  });

  it('loads a locale that has a file instead of copying over it', async () => {
    const src = async (locale: string) => catalogs[locale as 'en'];
    const { editor, strings } = await mountEditor(TABLE, { src });
    await editor.use('Add locale');
    await editor.opened();
    await type('de');
    await press('Enter');
    await until(() => editor.locales.includes('de'));
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Hallo');
  });

  for (const [command, input, message] of [
    ['Add locale', 'DE', 'exists already'],
    ['Add locale', 'French!', 'not a language tag'],
    ['Add id', 'bye', 'exists already'],
  ]) {
    it(`refuses "${input}" for "${command}" and keeps what was typed`, async () => {
      const { editor } = await mountEditor();
      await editor.use(command);
      const field = (await editor.opened()).querySelector('ml-text-field')!;
      await type(input);
      await press('Enter');
      expect(part(field, 'error').textContent).to.contain(message);
      expect(field.value).to.equal(input);
      await press('Escape');
      await editor.closed();
      expect(editor.button('Undo')!.ariaDisabled).to.equal('true');
    });
  }

  it('adds an id and goes on to its text', async () => {
    const { editor, strings } = await mountEditor();
    await editor.use('Add id');
    await editor.opened();
    await type('thanks');
    await press('Enter');
    await editor.closed();
    await type('Thanks');
    expect(strings.resolveStringForLocale('thanks', 'en')).to.equal('Thanks');
    expect(editor.cell('thanks', 'de').title).to.equal('Missing');
  });

  it('removes ids and locales, sets the default, and undoes and redoes it all', async () => {
    const { editor, strings } = await mountEditor();
    await click(editor.cell('bye'));
    await editor.use('Remove id');
    expect(focused()).to.equal(editor.cell('greet'));
    await click(editor.header('de'));
    await editor.use('Make default');
    await click(editor.header('ar'));
    await editor.use('Remove locale');
    const state = () => `${editor.ids} ${strings.getLocales()} ${strings.getDefaultLocale()}`;
    expect(state()).to.equal('hello,greet en,de de');

    for (let i = 0; i < 3; i++) await editor.use('Undo');
    expect(state()).to.equal('hello,bye,greet en,de,ar en');
    expect(strings.resolveStringForLocale('bye', 'ar')).to.equal('وداعا');
    for (let i = 0; i < 3; i++) await editor.use('Redo');
    expect(state()).to.equal('hello,greet en,de de');
  });

  it('switches the HTML flag of a text', async () => {
    const { editor, strings } = await mountEditor();
    await click(editor.cell('hello', 'de'));
    await click(part(editor.all('ml-checkbox')[0], 'label'));
    expect(strings.getEntry('hello', 'de')).to.eql({ text: 'Hallo', isHTML: true });
  });

  it('searches ids and texts, taking the query literally', async () => {
    const { editor } = await mountEditor();
    const find = async (query: string) => {
      const input = part<HTMLInputElement>(editor.all('ml-text-field')[0], 'input');
      input.focus();
      input.select();
      await type(query);
      return editor.ids;
    };
    expect(await find('TSCH')).to.eql(['bye']);
    expect(await find('gree')).to.eql(['greet']);
    expect(await find('{name}')).to.eql(['greet']);
    expect(await find('.*')).to.eql([]);
    expect(editor.textOf('.table')).to.contain('No texts');
    await expect(editor.element).to.be.accessible();
  });

  it('filters by missing or faulty, and keeps a row while it is being mended', async () => {
    const { editor } = await mountEditor();
    await editor.choose('Show', 'missing');
    expect(editor.ids).to.eql(['greet']);
    await editor.write('greet', 'de', 'Hallo');
    expect(editor.ids).to.eql(['greet']);
    await editor.choose('Show', 'faulty');
    expect(editor.ids).to.eql(['greet']);
    await editor.choose('Locale', 'ar');
    expect(editor.locales).to.eql(['en', 'ar']);
    expect(editor.ids).to.eql([]);
  });

  it('completes the filtered rows of a large table once it has reviewed them', async () => {
    const { editor } = await mountEditor();
    const en = Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`id${i}`, 'Text']));
    const strings = new StringResource({ catalogs: { en, de: en } });
    editor.element.strings = strings;
    await editor.ready();
    await editor.choose('Show', 'faulty');
    strings.setEntries('de', [['id4999', { text: '{oops}', isHTML: false }]]);
    await editor.element.updateComplete;
    expect(editor.grid.ariaBusy).to.equal('true');
    await editor.ready();
    expect(editor.ids).to.eql(['id4999']);
  });

  it('flags each kind of fault, and says what it is', async () => {
    const plural = '{n, plural, one {# file} other {# files}}';
    const cases = {
      syntax: ['Hi {name}', 'Hi {name', 'Broken ICU syntax'],
      missing: ['Hi {name}', 'Hi', '{name} is missing'],
      extra: ['Hi', 'Hi {nom}', '{nom} is not in the original'],
      tag: ['<b>Hi</b>', 'Hi', '<b> is missing'],
      apostrophe: ['the {name}', "l'{name}", 'An apostrophe hides {name}'],
      plural: [plural, plural, '{n} needs these plural forms: zero, two, few, many'],
    };
    const column = (index: number) =>
      Object.fromEntries(Object.entries(cases).map(([id, texts]) => [id, texts[index]]));
    const { editor } = await mountEditor(TABLE, { catalogs: { en: column(0), ar: column(1) } });
    for (const [id, [, , message]] of Object.entries(cases)) {
      expect(editor.cell(id, 'ar').ariaInvalid).to.equal('true');
      expect(editor.cell(id, 'ar').title).to.contain(message);
      expect(editor.cell(id, 'en').ariaInvalid).to.be.null;
    }
    expect(editor.header('ar').textContent).to.contain('Faulty: 6');
    await click(editor.cell('missing', 'ar'));
    expect(editor.textOf('[part=details]')).to.contain('{name} is missing');
    await expect(editor.element).to.be.accessible();
    await editor.write('missing', 'ar', '{name}');
    expect(editor.header('ar').textContent).to.contain('Faulty: 5');
  });

  it('edits the strings that it is given, starting from none', async () => {
    const { editor, strings } = await mountEditor();
    const own = new StringResource();
    editor.element.strings = own;
    await editor.ready();
    expect(editor.button('Add id')).to.be.undefined;
    await editor.use('Add locale');
    await editor.opened();
    await type('fi');
    await press('Enter');
    await editor.closed();
    expect(own.getLocales()).to.eql(['fi']);
    editor.element.strings = null;
    expect(editor.element.strings).to.equal(strings);
  });

  it('offers no edits of a read-only table', async () => {
    const { editor } = await mountEditor();
    editor.element.strings = new StringResource({ catalogs, readOnly: true });
    await editor.ready();
    await click(editor.cell('hello', 'en'));
    await press('Enter', 'x', 'Delete');
    expect(editor.grid.ariaReadOnly).to.equal('true');
    expect(editor.all('textarea, ml-checkbox, input')).to.eql([]);
    expect(editor.textOf('button')).to.equal('Pick a text Download');
    expect(editor.cell('hello', 'en').textContent.trim()).to.equal('Hello');
  });

  it('follows a locale swap in the middle of an edit', async () => {
    const { editor, manager, strings } = await mountEditor();
    await click(editor.cell('hello', 'de'));
    await type('Ser');
    await manager.setLocale('de');
    await type('vus');
    expect(editor.button('Herunterladen')).to.exist;
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Servus');
  });

  it('shows the locale of the active cell on the page on request', async () => {
    const { editor, manager } = await mountEditor();
    await click(editor.cell('hello', 'de'));
    await editor.use('Show on the page');
    await until(() => manager.locale === 'de');
    expect(focused()).to.equal(editor.cell('hello', 'de'));
  });

  it('keeps its history and catches up when it is put back in the page', async () => {
    const { editor, provider, strings } = await mountEditor();
    await editor.write('hello', 'de', 'Servus');
    editor.element.remove();
    await settle();
    strings.setStringForLocale('new', 'New', 'en');
    provider.append(editor.element);
    await editor.ready();
    expect(editor.ids).to.contain('new');
    await editor.use('Undo');
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Hallo');
  });
});
