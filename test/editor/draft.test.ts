import { parseDraft } from '../../src/editor/model/draft-format.js';
import { expect, part, press, until } from '../support/browser.js';
import { catalogs, modelWith, mountEditor } from './support.js';

const KEY = 'test-draft';
const WITH_DRAFT = `<ml-string-table draft="${KEY}"></ml-string-table>`;

const stored = () => localStorage.getItem(KEY);
const fixture = async () =>
  (await fetch(new URL('fixtures/draft-v1.json', import.meta.url))).text();

describe('the draft', () => {
  const { setItem } = Storage.prototype;
  const failWith = (name: string) => {
    Storage.prototype.setItem = () => {
      throw new DOMException('No', name);
    };
  };

  beforeEach(() => localStorage.clear());
  afterEach(() => (Storage.prototype.setItem = setItem));

  it('is kept only on request', async () => {
    const { editor } = await mountEditor();
    await editor.write('hello', 'de', 'Servus');
    editor.element.remove();
    expect(localStorage.length).to.equal(0);
  });

  it('is saved while the user works, and comes back', async () => {
    const first = await mountEditor(WITH_DRAFT);
    await first.editor.write('hello', 'de', 'Servus');
    await until(() => stored()?.includes('Servus'));
    first.provider.remove();

    const { editor, strings } = await mountEditor(WITH_DRAFT);
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Servus');
    expect(editor.textOf('[part=notice]')).to.contain('restored');
    expect(editor.button('Undo')!.ariaDisabled).to.equal('true');
  });

  it('is saved at once when the page goes, under a default key', async () => {
    const { editor } = await mountEditor('<ml-string-table draft></ml-string-table>');
    editor.cell('bye', 'de').focus();
    editor
      .cell('bye', 'de')
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'Delete', bubbles: true }));
    window.dispatchEvent(new Event('pagehide'));
    expect(parseDraft(localStorage.getItem('ml-draft')!)?.locales[0].removedIds).to.eql(['bye']);
  });

  // Never change the fixture: it stands for what users have in their browsers.
  it('opens from version 1', async () => {
    localStorage.setItem(KEY, await fixture());
    const { editor, strings } = await mountEditor(WITH_DRAFT);
    expect(editor.locales).to.eql(['en', 'de', 'fr']);
    expect(strings.getDefaultLocale()).to.equal('de');
    expect(strings.resolveStringForLocale('hello', 'de')).to.equal('Servus');
    expect(strings.hasEntryForIdAndLocale('bye', 'de')).to.be.false;
    expect(strings.getEntry('hello', 'fr')).to.eql({ text: '<b>Bonjour</b>', isHTML: true });
    expect(editor.cell('bye', 'fr').part.contains('untranslated')).to.be.true;
  });

  it('can be discarded, and that can be undone', async () => {
    localStorage.setItem(KEY, await fixture());
    const { editor } = await mountEditor(WITH_DRAFT);
    await editor.use('Discard all edits');
    expect(editor.locales).to.eql(['en', 'de', 'ar']);
    await until(() => stored() === null);
    await press('Control+z');
    await until(() => stored()?.includes('Bonjour'));
  });

  it('yields to translations that the files have gained, and to newer edits', async () => {
    const { table, edits } = modelWith({ ...catalogs, fr: { bye: 'Au revoir' } });
    edits.type('hello', 'de', 'Moin');
    edits.restore(parseDraft(await fixture())!);
    expect(table.entry('bye', 'fr')?.text).to.equal('Au revoir');
    expect(table.entry('hello', 'de')?.text).to.equal('Moin');
  });

  const unreadable = {
    'a later version': '{"version":2,"locales":[],"removedLocales":[]}',
    'cut-off JSON': '{"version":1,"locales":[{"locale":"de","te',
    'the wrong shape': '{"version":1,"locales":[{"locale":"de","texts":[7]}],"removedLocales":[]}',
    null: 'null',
  };
  for (const [kind, text] of Object.entries(unreadable)) {
    it(`overwrites ${kind} only when told to`, async () => {
      localStorage.setItem(KEY, text);
      const { editor } = await mountEditor(WITH_DRAFT);
      expect(editor.textOf('[role=alert]')).to.contain('damaged or from another version');
      await editor.write('hello', 'de', 'Servus');
      window.dispatchEvent(new Event('pagehide'));
      expect(stored()).to.equal(text);

      await editor.use('Replace the draft');
      expect(stored()).to.contain('Servus');
      expect(part(editor.element, 'notice')).to.be.null;
    });
  }

  it('does not overwrite what another tab has saved meanwhile', async () => {
    const { editor } = await mountEditor(WITH_DRAFT);
    const theirs = await fixture();
    localStorage.setItem(KEY, theirs);
    await editor.write('hello', 'de', 'Moin');
    await until(() => editor.textOf('[role=alert]').includes('Another tab'));
    expect(stored()).to.equal(theirs);
    await expect(editor.element).to.be.accessible();
  });

  for (const [error, word] of [
    ['QuotaExceededError', 'full'],
    ['SecurityError', 'blocked'],
  ]) {
    it(`says so while storage is ${word}, and keeps the edits`, async () => {
      const { editor } = await mountEditor(WITH_DRAFT);
      failWith(error);
      await editor.write('hello', 'de', 'Servus');
      await until(() => editor.textOf('[role=alert]').includes(`storage is ${word}`));
      Storage.prototype.setItem = setItem;
      await editor.write('bye', 'de', 'Ciao');
      await until(() => editor.textOf('[role=alert]') === '');
      expect(stored()).to.contain('Servus');
    });
  }

  it('is neither applied nor touched by a read-only editor', async () => {
    localStorage.setItem(KEY, await fixture());
    const { editor } = await mountEditor(WITH_DRAFT.replace('draft=', 'readonly draft='));
    expect(editor.locales).to.eql(['en', 'de', 'ar']);
    editor.element.remove();
    expect(stored()).to.equal(await fixture());
  });
});
