import { LanguageManager, type MlProvider } from 'ml-elements/text';
import { click, expect, focused, press, record, settle, type, until } from '../support/browser.js';
import { control, items, open, xdl } from './support.js';

const FILE = xdl(
  [
    control('text', 'label', { value: '&1.Name label' }),
    control('textfield', 'name', { row: 1, value: '&sample', 'help-text': '&help' }),
    control(
      'menulist',
      'size',
      { row: 2, spin: true },
      items('&small', { value: '&large', selected: true }),
    ),
    control('button', 'cancel', { row: 3, 'button-type': 'cancel' }),
    control('text', 'partly', { row: 4, value: '&english' }),
    control('text', 'lost', { row: 5, value: '&lost' }),
  ],
  { title: '&title' },
);
const ENGLISH =
  'title=Order\n1.Name\\ label=~Name\nsample=Ann\nhelp=Yours\nsmall=Small\nlarge=Large\nenglish=&title';
const GERMAN =
  'title=Auftrag\n1.Name\\ label=~Kunde\nsample=Uwe\nhelp=Ihrer\nsmall=Klein\nlarge=Groß';
const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const files = { 'Test_en_US.properties': ENGLISH, 'Test_de_DE.properties': latin1(GERMAN) };

describe('the strings of an .xdl dialog', () => {
  it('follow the locale of the page', async () => {
    const { dialog, get, manager } = await open(FILE, { files });
    expect(dialog.heading).to.equal('Order');
    await manager.setLocale('de-CH');
    expect([dialog.heading, get('label').label, get('cancel').label]).to.eql([
      'Auftrag',
      'Kunde',
      'Abbrechen',
    ]);
    expect(get('name')).to.include({ value: 'Uwe', title: 'Ihrer', ariaLabel: 'Kunde' });
    expect(get('size')).to.deep.include({ items: ['Klein', 'Groß'], selectedIndex: 1 });
  });

  it('fall back key by key, are resolved once, and show a key that no file has', async () => {
    const { get } = await open(FILE, { files, locale: 'de' });
    expect([get('partly').label, get('lost').label]).to.eql(['&title', '&lost']);
    expect(get('partly').querySelector('bdi').lang).to.equal('en-US');
  });

  it('leave alone what the user typed and what code assigned, and the focus', async () => {
    const { get, manager } = await open(FILE, { files });
    await click(get('name'));
    await press('End');
    await type('e');
    const input = focused();
    get('label').label = 'Mine';
    get('size').items = ['XL'];
    await manager.setLocale('de');
    await settle();
    expect(get('name')).to.include({ value: 'Anne', ariaLabel: 'Mine' });
    expect([get('label').textContent, get('size').items]).to.eql(['Mine', ['XL']]);
    expect(focused() === input).to.be.true;
  });

  it('come from DialogStrings where the dialog has no files of its own', async () => {
    const { dialog } = await open(FILE, {
      files: { 'DialogStrings_en_US.properties': ENGLISH },
      locale: 'fr',
    });
    expect(dialog.heading).to.equal('Order');
  });

  it('are requested only in the declared locales', async () => {
    const options = { locales: ['de_DE', 'en_US'], defaultLocale: 'de_DE', locale: 'fr' };
    const { dialog, requests } = await open(FILE, { files, ...options });
    expect(dialog.heading).to.equal('Auftrag');
    expect(requests).to.eql(['Test.xdl', 'Test_de_DE.properties']);
  });

  it('are not requested without a reference, or after dispose()', async () => {
    expect((await open(xdl([]))).requests).to.eql(['Test.xdl']);
    const { dialog, manager, requests } = await open(FILE, { files });
    dialog.dispose();
    requests.length = 0;
    await manager.setLocale('de');
    expect(requests).to.eql([]);
  });

  it('stay when a file of another locale is bad, which is reported', async () => {
    const { dialog, manager } = await open(FILE, {
      files: { ...files, 'Test_fr.properties': 'title=\\u1' },
    });
    const errors = record(dialog, 'ml-error');
    await manager.setLocale('fr');
    expect(errors.map(({ error }) => error.name)).to.eql(['FormatError']);
    expect(dialog.heading).to.equal('Order');
  });

  it('follow a manager that replaces the first', async () => {
    const { dialog } = await open(FILE, { files });
    (dialog.parentElement as MlProvider).manager = new LanguageManager({ locale: 'de' });
    await until(() => dialog.heading === 'Auftrag');
  });
});
