import fc from 'fast-check';
import { parseDraft, serializeDraft } from '../../src/editor/model/draft-format.js';
import { isDone, Review } from '../../src/editor/model/review.js';
import type { TableModel } from '../../src/editor/model/table-model.js';
import { expect } from '../support/browser.js';
import { contentsOf, modelWith } from './support.js';

describe('editing a table', () => {
  it('makes one step of the keystrokes in a cell', () => {
    const { table, edits } = modelWith();
    for (const text of ['S', 'Se', 'Servus']) edits.type('hello', 'de', text);
    edits.undo();
    expect(table.entry('hello', 'de')?.text).to.equal('Hallo');
    expect(edits.canUndo).to.be.false;
    edits.redo();
    expect(table.entry('hello', 'de')?.text).to.equal('Servus');
  });

  it('cancels only what is being typed, and keeps it for redo', () => {
    const { table, edits } = modelWith();
    edits.type('hello', 'de', 'Servus');
    edits.endTyping();
    edits.cancelTyping();
    edits.type('greet', 'de', 'Hi');
    edits.cancelTyping();
    expect(table.entry('hello', 'de')?.text).to.equal('Servus');
    expect(table.entry('greet', 'de')).to.be.undefined;
    edits.redo();
    expect(table.entry('greet', 'de')?.text).to.equal('Hi');
  });

  it('brings a removed id and a removed default locale back to their places', () => {
    const { table, edits } = modelWith();
    edits.removeId('hello');
    edits.removeLocale('en');
    edits.undo();
    edits.undo();
    expect(table.ids).to.eql(['hello', 'bye', 'greet']);
    expect(table.locales).to.eql(['en', 'de', 'ar']);
    expect(table.defaultLocale).to.equal('en');
  });

  it('refuses an id or a locale that exists, and a tag that is none', () => {
    const { edits } = modelWith();
    expect(() => edits.addId('bye')).to.throw('exists already');
    expect(() => edits.addLocale('DE')).to.throw('exists already');
    expect(() => edits.addLocale('not a tag')).to.throw('not a valid locale');
    expect(edits.canUndo).to.be.false;
  });

  it('gives a new text the HTML flag of its original', () => {
    const { table, edits } = modelWith();
    edits.setHTML('greet', 'en', true);
    edits.type('greet', 'de', 'Hi');
    expect(table.entry('greet', 'de')?.isHTML).to.be.true;
  });

  it('counts copies as untranslated until they are edited or accepted', () => {
    const { table, edits, review } = modelWith();
    const states = () => table.ids.map((id) => review.cell(id, 'fr').state);
    edits.addLocale('fr');
    edits.type('greet', 'en', 'Hey, {name}');
    expect(states()).to.eql(['untranslated', 'untranslated', 'untranslated']);
    edits.type('hello', 'fr', 'Bonjour');
    edits.accept('bye', 'fr');
    expect(states()).to.eql(['translated', 'translated', 'untranslated']);
    edits.undo();
    edits.undo();
    expect(states()).to.eql(['untranslated', 'untranslated', 'untranslated']);
  });

  it('also knows the copies of a locale that the page creates', () => {
    const { table, review } = modelWith();
    table.strings.newLocale('fr');
    table.strings.setStringForLocale('bye', 'Salut', 'fr');
    expect(review.cell('hello', 'fr').state).to.equal('untranslated');
    expect(review.cell('bye', 'fr').state).to.equal('translated');
    expect(review.cell('hello', 'en').state).to.equal('translated');
  });

  it('fills a new locale with what its readers saw so far', () => {
    const { table, edits } = modelWith({ en: {}, und: { a: 'A', b: 'B' }, de: { a: 'Ä' } });
    edits.addLocale('de_ch');
    expect(['a', 'b'].map((id) => table.entry(id, 'de-CH')?.text)).to.eql(['Ä', 'B']);
  });

  it('misses no text that a parent locale, the root or the kit supplies', () => {
    const { review } = modelWith({
      en: { empty: '' },
      und: { a: 'A', b: 'B' },
      de: { a: 'Ä', b: '', empty: '', 'ml.next': 'Vor' },
      'de-CH': {},
    });
    const cells = ['a en', 'a de-CH', 'ml.next en', 'empty de', 'b de'];
    const states = cells.map((cell) => review.cell(...(cell.split(' ') as [string, string])).state);
    expect(states).to.eql(['inherited', 'inherited', 'inherited', 'translated', 'missing']);
  });
});

describe('any sequence of edits', () => {
  const action = fc.record({
    name: fc.constantFrom(
      ...['type', 'accept', 'flag', 'removeText', 'addId', 'removeId', 'addLocale'],
      ...['removeLocale', 'setDefault', 'undo', 'redo', 'discard'],
    ),
    id: fc.constantFrom('hello', 'bye', 'greet', '__proto__'),
    locale: fc.constantFrom('en', 'de', 'de-CH', 'fr'),
    text: fc.constantFrom('', 'x', 'Hello', '{name}', '{broken'),
  });
  type Action = typeof action extends fc.Arbitrary<infer T> ? T : never;

  function act({ table, edits }: TableModel, { name, id, locale, text }: Action): void {
    if (name === 'undo' || name === 'redo') edits[name]();
    else if (name === 'discard') edits.discardAll();
    else if (!table.locales.includes(locale)) edits.addLocale(locale);
    else if (name === 'type') edits.type(id, locale, text);
    else if (name === 'accept') edits.accept(id, locale);
    else if (name === 'flag') edits.setHTML(id, locale, text === 'x');
    else if (name === 'removeText') edits.removeText(id, locale);
    else if (name === 'addId' && !table.has(id)) edits.addId(id);
    else if (name === 'removeId') edits.removeId(id);
    else if (name === 'removeLocale') edits.removeLocale(locale);
    else if (name === 'setDefault') edits.setDefaultLocale(locale);
  }

  function holds(check: (model: TableModel) => void): void {
    const property = fc.property(fc.array(action, { maxLength: 25, size: 'max' }), (actions) => {
      const model = modelWith();
      for (const next of actions) {
        act(model, next);
        model.review.advance(5);
      }
      check(model);
    });
    fc.assert(property, { seed: 9, numRuns: 1000 });
  }

  it('can be undone to the start and redone to the end', () =>
    holds((model) => {
      const end = contentsOf(model);
      let steps = 0;
      for (; model.edits.canUndo; steps++) model.edits.undo();
      expect(contentsOf(model)).to.eql(contentsOf(modelWith()));
      expect(model.edits.toDraft()).to.be.undefined;
      while (steps--) model.edits.redo();
      expect(contentsOf(model)).to.eql(end);
    }));

  it('can be discarded at once', () =>
    holds((model) => {
      model.edits.discardAll();
      expect(contentsOf(model)).to.eql(contentsOf(modelWith()));
    }));

  it('comes back from its draft', () =>
    holds((model) => {
      const reloaded = modelWith();
      const draft = model.edits.toDraft();
      if (draft) reloaded.edits.restore(parseDraft(serializeDraft(draft))!);
      expect(contentsOf(reloaded)).to.eql(contentsOf(model));
    }));

  it('leaves the progress that counting anew gives', () =>
    holds(({ table, review }) => {
      review.advance(Infinity);
      const fresh = new Review(table);
      for (const locale of table.locales) {
        const cells = table.ids.map((id) => fresh.cell(id, locale));
        expect(review.progressOf(locale)).to.eql({
          done: cells.filter(isDone).length,
          faulty: cells.filter(({ faults }) => faults.length).length,
        });
      }
    }));
});
