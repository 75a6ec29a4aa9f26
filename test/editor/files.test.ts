import { readCatalog, writeCatalog, type CatalogFormat } from 'ml-elements/formats';
import { readFiles } from '../../src/editor/files.js';
import { EXPORT_FORMATS, planExport } from '../../src/editor/model/export-plan.js';
import { partsOf, performImport } from '../../src/editor/model/import-plan.js';
import type { TableModel } from '../../src/editor/model/table-model.js';
import { expect, press, type, until } from '../support/browser.js';
import { contentsOf, modelWith, mountEditor, type Editor } from './support.js';

const decode = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

async function importInto(model: TableModel, name: string, contents: string | Uint8Array) {
  performImport(model, partsOf(await readCatalog(contents, { name }), name, 'fr'));
}

describe('files of a table', () => {
  function source(): TableModel {
    const model = modelWith({ en: { 'a.plain': '1 < 2', 'a.rich': '<b>Hi</b>' } });
    model.edits.setHTML('a.rich', 'en', true);
    return model;
  }

  for (const format of Object.keys(EXPORT_FORMATS) as CatalogFormat[]) {
    it(`come back from ${format} with their HTML flags`, async () => {
      const [sender, receiver] = [source(), source()];
      sender.edits.addLocale('fr');
      sender.edits.type('a.plain', 'fr', ' <i> & "é",\nx');
      sender.edits.type('a.rich', 'fr', '<b>Salut</b> &amp;');
      const [{ name, catalog }] = planExport(sender, { locales: ['fr'], format });
      await importInto(receiver, name, await writeCatalog(catalog, format));
      expect(contentsOf(receiver)).to.eql(contentsOf(sender));
    });
  }

  it('change no flag if they have none, or none that matters', async () => {
    const model = source();
    await importInto(model, 'en.json', '{ "a.rich": "<i>Hey</i>" }');
    await importInto(model, 'en.xml', '<texts><text id="a.plain">One</text></texts>');
    expect(model.table.entry('a.rich', 'en')).to.eql({ text: '<i>Hey</i>', isHTML: true });
    expect(model.table.entry('a.plain', 'en')).to.eql({ text: 'One', isHTML: false });
  });

  it('hold all locales at once as CSV', async () => {
    const [sender, receiver] = [modelWith(), modelWith({})];
    const files = planExport(sender, { locales: sender.table.locales, format: 'csv' });
    expect(files.map(({ name }) => name)).to.eql(['texts.csv']);
    await importInto(receiver, 'texts.csv', await writeCatalog(files[0].catalog, 'csv'));
    expect(contentsOf(receiver)).to.eql(contentsOf(sender));
  });

  it('leave out untranslated copies on request, and XLIFF gives them no target', () => {
    const model = modelWith();
    model.edits.addLocale('fr');
    model.edits.type('bye', 'fr', 'Salut');
    const catalogOf = (format: CatalogFormat, translatedOnly = false) =>
      planExport(model, { locales: ['fr'], format, translatedOnly })[0].catalog;
    expect(catalogOf('xml').texts.size).to.equal(3);
    expect([...catalogOf('xml', true).texts.keys()]).to.eql(['bye']);
    expect([...catalogOf('xliff-2.0').texts.keys()]).to.eql(['bye']);
    expect(catalogOf('xliff-2.0').source?.texts.size).to.equal(3);
  });

  it('keep the comments of an imported file', async () => {
    const model = modelWith();
    await importInto(model, 'app_fr.properties', '# Be polite\nhello=Salut\n');
    model.edits.type('hello', 'fr', 'Bonjour');
    const [{ catalog }] = planExport(model, { locales: ['fr'], format: 'properties' });
    expect(decode(await writeCatalog(catalog, 'properties'))).to.equal(
      '# Be polite\nhello=Bonjour\n',
    );
  });

  it('keep the notes of an imported table', async () => {
    const model = modelWith({});
    await importInto(model, 'all.csv', 'id,en,de,note\nhello,Hello,Hallo,Be polite\n');
    model.edits.type('hello', 'de', 'Servus');
    const written = (locales: string[]) =>
      writeCatalog(planExport(model, { locales, format: 'csv' })[0].catalog, 'csv').then(decode);
    expect(await written(['en', 'de'])).to.contain('hello,Hello,Servus,Be polite');
    expect(await written(['de'])).to.contain('hello,Servus,Be polite');
  });

  it('go by their name if their one column names no locale', async () => {
    const model = modelWith();
    await importInto(model, 'texts_de.csv', 'key,value\nhello,Servus\n');
    expect(model.table.entry('hello', 'de')?.text).to.equal('Servus');
  });

  it('do not erase a translation with an empty text', async () => {
    const model = modelWith();
    await importInto(model, 'de.json', '{ "hello": "" }');
    expect(model.table.entry('hello', 'de')?.text).to.equal('Hallo');
  });

  it('leave out empty texts along with the untranslated ones', () => {
    const model = modelWith({ en: { a: 'A', gap: '' }, de: { a: '', gap: '' } });
    const [file] = planExport(model, { locales: ['de'], format: 'xml', translatedOnly: true });
    expect([...file.catalog.texts.keys()]).to.eql(['gap']);
  });

  it('can be told apart and imported again as several messages.json', async () => {
    const [sender, receiver] = [modelWith(), modelWith({})];
    const format = 'messages.json';
    const files = [];
    for (const { name, catalog } of planExport(sender, { locales: sender.table.locales, format })) {
      files.push(new File([await writeCatalog(catalog, format)], name));
    }
    performImport(receiver, (await readFiles(files, 'fr')).parts);
    expect(contentsOf(receiver)).to.eql(contentsOf(sender));
  });

  it('take their locale from their name', () => {
    const names = [
      'texts_de_CH.xml',
      'app.zh-Hans.json',
      'it.json',
      'texts_nl (2).xml',
      'app.json',
    ];
    const locales = names.map((name) => partsOf({ texts: new Map() }, name, 'fr')[0].locale);
    expect(locales).to.eql(['de-CH', 'zh-Hans', 'it', 'nl', 'fr']);
  });
});

describe('importing in <ml-string-table>', () => {
  function choose(editor: Editor, files: Record<string, string>): void {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    const [input] = editor.all<HTMLInputElement>('input[type=file]');
    input.files = transfer.files;
    input.dispatchEvent(new Event('change'));
  }
  const GERMAN = { 'de.json': '{ "hello": "Servus", "bye": "Tschüss", "new": "Neu" }' };

  it('shows what will change first, and is one step to undo', async () => {
    const { editor, strings } = await mountEditor();
    choose(editor, GERMAN);
    await expect(await editor.opened()).to.be.accessible();
    expect(editor.textOf('ml-dialog')).to.contain('New: 1 · Changed: 1 · Unchanged: 1');
    expect(editor.textOf('tbody')).to.equal('hello Hallo Servus new Neu');
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Hallo');

    await editor.use('Import');
    await until(() => editor.ids.includes('new'));
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Servus');
    await editor.use('Undo');
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Hallo');
    expect(editor.ids).not.to.contain('new');
  });

  it('changes nothing when cancelled', async () => {
    const { editor } = await mountEditor();
    choose(editor, GERMAN);
    await editor.opened();
    await press('Escape');
    await editor.closed();
    expect(editor.button('Undo')!.ariaDisabled).to.equal('true');
  });

  it('lets the user correct the locale', async () => {
    const { editor, strings } = await mountEditor();
    choose(editor, GERMAN);
    await editor.opened();
    await press('End');
    await type('-at');
    expect(editor.textOf('ml-dialog')).to.contain('New: 3');
    await press('Enter');
    await until(() => editor.locales.includes('de-AT'));
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Hallo');
  });

  it('names file, line and cause of a bad file, and offers the good one', async () => {
    const { editor } = await mountEditor();
    choose(editor, { 'texts_fr.xml': '<texts>\n<text>x</text></texts>', ...GERMAN });
    await editor.opened();
    expect(editor.textOf('[role=alert]')).to.equal('texts_fr.xml:2: <text> has no id');
    expect(editor.textOf('h3')).to.equal('de.json');
  });
});

describe('downloading in <ml-string-table>', () => {
  const { click } = HTMLAnchorElement.prototype;
  let links: HTMLAnchorElement[];
  beforeEach(() => {
    links = [];
    HTMLAnchorElement.prototype.click = function () {
      links.push(this);
    };
  });
  afterEach(() => (HTMLAnchorElement.prototype.click = click));

  it('saves the chosen locale in the chosen format, with the flags that matter', async () => {
    const { editor, strings } = await mountEditor();
    strings.setStringForLocale('hello', 'Hallo', 'de', true);
    strings.setStringForLocale('bye', '<b>Ciao</b>', 'de', true);
    await editor.use('Download');
    await expect(await editor.opened()).to.be.accessible();
    await editor.choose('Locale', 'de');
    await editor.choose('Format', 'json');
    await editor.use('Download');
    await until(() => links.length);
    expect(links[0].download).to.equal('texts_de.json');
    expect(await (await fetch(links[0].href)).json()).to.eql({
      hello: 'Hallo',
      bye: { text: '<b>Ciao</b>', isHTML: true },
    });
  });

  it('marks the texts of a page that takes them all as HTML', async () => {
    const { editor, manager } = await mountEditor();
    manager.html = true;
    await editor.use('Download');
    await editor.opened();
    await editor.use('Download');
    await until(() => links.length);
    expect(await (await fetch(links[0].href)).text()).to.contain('<text id="hello">Hello</text>');
  });

  it('says why a text cannot be written', async () => {
    const { editor, strings } = await mountEditor();
    strings.setStringForLocale('bye', 'bell \u0007', 'en');
    await editor.use('Download');
    await editor.opened();
    await editor.use('Download');
    await until(() => editor.textOf('[role=alert]').includes('bye'));
    expect(links).to.eql([]);
  });
});
