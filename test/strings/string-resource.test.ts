import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import {
  ElementExistError,
  IllegalArgumentError,
  MissingResourceError,
  NoSupportError,
  StringResource,
} from 'ml-elements/strings';

const catalogs = { en: { a: 'A' }, de: { b: 'B' }, fr: {} };

describe('StringResource', () => {
  it('starts with no locale, and refuses a write without one', () => {
    const table = new StringResource();
    expect([table.getCurrentLocale(), table.getDefaultLocale()]).to.deep.equal([null, null]);
    expect(() => table.setString('a', 'A')).to.throw(IllegalArgumentError);
    table.newLocale('de_ch');
    expect([table.getCurrentLocale(), table.getDefaultLocale()]).to.deep.equal(['de-CH', 'de-CH']);
    expect(() => table.setStringForLocale('a', 'A', 'fr')).to.throw(IllegalArgumentError);
    expect(() => table.newLocale('de-CH')).to.throw(ElementExistError);
  });

  it('never falls back', () => {
    const table = new StringResource({ catalogs });
    table.setCurrentLocale('de-AT', true);
    expect(table.resolveString('b')).to.equal('B');
    expect(() => table.resolveString('a')).to.throw(MissingResourceError);
  });

  it('hands the roles of a removed locale to the earliest remaining one', () => {
    const table = new StringResource({ catalogs });
    table.setCurrentLocale('fr');
    table.removeLocale('en');
    table.removeLocale('fr');
    expect([table.getCurrentLocale(), table.getDefaultLocale()]).to.deep.equal(['de', 'de']);
  });

  it('gives numeric ids above those in use', () => {
    const table = new StringResource({ catalogs: { en: { '41.Dialog.Title': 'x' } } });
    expect(table.getUniqueNumericId()).to.equal(42);
  });

  it('lets only the current locale change when read-only', () => {
    const table = new StringResource({ catalogs, readOnly: true });
    for (const change of [
      () => table.setString('a', 'x'),
      () => table.removeId('a'),
      () => table.newLocale('it'),
      () => table.removeLocale('de'),
      () => table.setDefaultLocale('de'),
    ]) {
      expect(change).to.throw(NoSupportError);
    }
    table.setCurrentLocale('de');
    expect([table.isReadOnly(), table.getResourceIDs()]).to.deep.equal([true, ['b']]);
  });

  it('tells its listeners what changed, until they leave', () => {
    const table = new StringResource({ catalogs });
    const changes: unknown[] = [];
    const listener = { modified: ({ locale, id }: any) => changes.push([locale, id]) };
    table.addModifyListener(listener);
    table.setString('a', 'x');
    table.newLocale('it');
    table.removeModifyListener(listener);
    table.removeId('a');
    expect(changes).to.deep.equal([
      ['en', 'a'],
      ['it', undefined],
    ]);
  });

  it('agrees with a naive model on random edits', () => {
    const locale = fc.constantFrom('en', 'de', 'fr');
    const id = fc.constantFrom('a', '__proto__', 'size');
    const edit = fc.tuple(locale, id, fc.option(fc.string()));
    const property = fc.property(fc.array(edit), (edits) => {
      const table = new StringResource({ catalogs: { en: {}, de: {}, fr: {} } });
      const model = new Map<string, string>();
      for (const [tag, key, text] of edits) {
        const remove = () => table.removeIdForLocale(key, tag);
        if (text !== null) {
          table.setStringForLocale(key, text, tag);
          model.set(`${tag} ${key}`, text);
        } else if (model.delete(`${tag} ${key}`)) remove();
        else expect(remove).to.throw(MissingResourceError);
      }
      const entriesOf = (tag: string) =>
        table
          .getResourceIDsForLocale(tag)
          .map((key) => [`${tag} ${key}`, table.resolveStringForLocale(key, tag)]);
      expect(table.getLocales().flatMap(entriesOf)).to.have.deep.members([...model]);
    });
    fc.assert(property, { seed: 2 });
  });
});
