import { click, expect, focused, press, settle, type, until } from '../support/browser.js';
import { catalogs, mountEditor, TABLE, type Editor } from './support.js';

/** The focused cell as `row,column`, counted as ARIA does. */
const place = () => `${focused()!.parentElement!.ariaRowIndex},${focused()!.ariaColIndex}`;

async function placesAfter(...keys: string[]): Promise<string> {
  const places = [];
  for (const key of keys) {
    await press(key);
    places.push(place());
  }
  return places.join(' ');
}

function isInView(editor: Editor): boolean {
  const { x, y, width, height } = focused()!.getBoundingClientRect();
  const root = editor.element.shadowRoot!;
  return focused()!.contains(root.elementFromPoint(x + width / 2, y + height / 2));
}

describe('<ml-string-table> by keyboard', () => {
  it('undoes on a layout that has no Z', async () => {
    const { editor, strings } = await mountEditor();
    await editor.write('hello', 'de', 'Servus');
    const undo = { key: 'я', code: 'KeyZ', ctrlKey: true, bubbles: true };
    focused()!.dispatchEvent(new KeyboardEvent('keydown', undo));
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Hallo');
  });

  it('is one tab stop, in which arrows, Home and End move', async () => {
    const { editor } = await mountEditor();
    editor.all('ml-select').at(-1)!.focus();
    expect(await placesAfter('Tab', 'ArrowRight', 'ArrowDown', 'End', 'ArrowRight')).to.equal(
      '2,1 2,2 3,2 3,4 3,4',
    );
    expect(await placesAfter('Home', 'Control+End', 'ArrowUp', 'Control+Home', 'ArrowUp')).to.equal(
      '3,1 4,4 3,4 1,1 1,1',
    );
    await press('ArrowDown', 'Tab');
    expect(editor.grid.contains(focused())).to.be.false;
    expect(await placesAfter('Shift+Tab')).to.equal('2,1');
  });

  it('mirrors the arrows for right-to-left', async () => {
    const { editor } = await mountEditor(TABLE, { catalogs, locale: 'ar' });
    editor.element.focus();
    expect(await placesAfter('ArrowLeft', 'ArrowLeft', 'ArrowRight')).to.equal('2,2 2,3 2,2');
  });

  it('edits on Enter, F2 or a character, and keeps on Enter what Escape takes back', async () => {
    const { editor, strings } = await mountEditor();
    const text = () => strings.resolveStringForLocale('hello', 'de');
    await click(editor.cell('hello', 'de'));
    await press('Enter', '!', 'Shift+Enter', 'x', 'ArrowLeft', 'y', 'Enter');
    expect(text()).to.equal('Hallo!\nyx');
    await press('F2', 'z', 'Escape');
    expect(text()).to.equal('Hallo!\nyx');
    await type('Moin');
    await press('F2');
    expect(text()).to.equal('Moin');
    expect(focused()).to.equal(editor.cell('hello', 'de'));
  });

  it('keeps the text when the focus leaves', async () => {
    const { editor, strings } = await mountEditor();
    await click(editor.cell('hello', 'de'));
    await type('Moin');
    await press('Tab');
    expect(editor.all('textarea')).to.eql([]);
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Moin');
  });

  it('removes a text, an id or a locale on Delete, and undoes on Control+Z', async () => {
    const { editor, strings } = await mountEditor();
    await click(editor.cell('hello', 'de'));
    await press('Delete');
    expect(strings.hasEntryForIdAndLocale('hello', 'de')).to.be.false;
    await press('Home', 'Delete');
    expect(editor.ids).to.eql(['bye', 'greet']);
    await press('ArrowUp', 'End', 'Delete');
    expect(editor.locales).to.eql(['en', 'de']);
    expect(focused()).to.equal(editor.header('de'));
    await press('Control+z', 'Control+z', 'Control+z');
    expect(focused()).to.equal(editor.cell('hello', 'de'));
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Hallo');
    await press('Control+y', 'Control+Shift+Z');
    expect(editor.ids).to.eql(['bye', 'greet']);
  });

  it('keeps the focus in the grid when the page removes the row that is being edited', async () => {
    const { editor, strings } = await mountEditor();
    await click(editor.cell('bye', 'de'));
    await type('Ciao');
    for (const locale of strings.getLocales()) strings.removeIdForLocale('bye', locale);
    await settle();
    expect(focused()).to.equal(editor.cell('greet', 'de'));
    expect(editor.all('textarea')).to.eql([]);
  });

  it('ends the editing when the page removes its locale', async () => {
    const { editor, strings } = await mountEditor();
    await click(editor.cell('bye', 'de'));
    await type('Ciao');
    strings.removeLocale('de');
    await settle();
    expect(editor.all('textarea')).to.eql([]);
    expect(focused()).to.equal(editor.cell('bye', 'ar'));
  });

  it('leaves a dialog around it open on Escape in a cell and Enter in the search', async () => {
    const { editor, provider } = await mountEditor(`<ml-dialog open>${TABLE}</ml-dialog>`);
    editor.all('ml-text-field')[0].focus();
    await press('Enter', 'ArrowRight', 'x', 'Escape');
    expect(provider.querySelector('ml-dialog')!.open).to.be.true;
    expect(focused()).to.equal(editor.cell('hello', 'en'));
  });

  it('reaches every end of 10,000 ids in 10 locales, and draws only what is near', async () => {
    const texts = Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => [`id${i}`, `T${i}`]));
    const locales = 'en de fr es it pt nl ru ja ar'.split(' ');
    const big = Object.fromEntries(locales.map((locale) => [locale, texts]));
    const { editor, strings } = await mountEditor(TABLE, { catalogs: big });
    expect([editor.grid.ariaRowCount, editor.grid.ariaColCount]).to.eql(['10001', '11']);

    editor.element.focus();
    expect(await placesAfter('Control+End')).to.equal('10001,11');
    expect(isInView(editor)).to.be.true;
    expect(editor.ids.length).to.be.below(30);
    await type('last');
    await press('Enter', 'PageUp', 'Home', 'ArrowRight');
    expect(strings.resolveStringForLocale('id9999', 'ar')).to.equal('last');
    expect(parseInt(place())).to.be.within(9990, 10000);
    expect(isInView(editor)).to.be.true;
    await until(() => editor.header('ar').textContent.includes('100%'));
  });
});
