import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { getBundle, ResourceBundle } from 'ml-elements/strings';

const FILES = {
  'App.properties': 'ok=OK\ncancel=Cancel',
  'App_en.properties': 'color=colour',
  'App_en_US.properties': 'color=color',
  'App_en_US_POSIX.properties': '',
  'App_fr.properties': 'cancel=Annuler',
  'App_fr_CH.properties': 'ok=Bon',
  'App_de_CH_1996.properties': 'ok=Gut',
  'App_it.properties': 'ok=\\u1',
  'Data.json': '{"size": [210, 297], "metric": true, "none": 1, "__proto__": 2}',
  'Data_en.json': '{"metric": false, "none": null}',
  'Code.mjs': 'export default { greet: (name) => `Hello ${name}` };',
  'Code_de.mjs': 'export const start = new Date(0);',
  'Code_it.mjs': 'export default {',
  'pattern-de-CH.xml': '<texts><text id="ok">Guet</text></texts>',
};

const folder = mkdtempSync(path.join(tmpdir(), 'bundles-'));
for (const [name, text] of Object.entries(FILES)) writeFileSync(path.join(folder, name), text);
after(() => rmSync(folder, { recursive: true }));

const load = (base: string, locale: string, defaultLocale = 'en-US') =>
  getBundle(path.join(folder, base), locale, { defaultLocale });
const chainOf = (bundle) => (bundle ? [bundle.getLocale(), ...chainOf(bundle.parent)] : []);

describe('getBundle', () => {
  it('searches the locale, the default locale and the base', async () => {
    assert.deepEqual(chainOf(await load('App', 'fr_CH')), ['fr-CH', 'fr', 'en-US', 'en', 'und']);
    assert.deepEqual(chainOf(await load('App.properties', 'ja', 'fr')), ['fr', 'und']);
  });

  it('finds variants, and passes over gaps', async () => {
    assert.deepEqual(chainOf(await load('App', 'de-CH-1996', 'ja')), ['de-CH-1996', 'und']);
    assert.equal((await load('App', 'en_US_POSIX')).getLocale(), 'en-US-posix');
  });

  it('holds several families and locales at once', async () => {
    const bundles = await Promise.all([load('App', 'fr'), load('App', 'en'), load('Data', 'fr')]);
    assert.deepEqual(
      bundles.map((b) => b.hasByName('cancel') && b.getByName('cancel')),
      ['Annuler', 'Cancel', false],
    );
  });

  it('gives values of any type from JSON', async () => {
    const bundle = await load('Data', 'en');
    const values = ['size', 'metric', 'none', '__proto__'].map((key) => bundle.getByName(key));
    assert.deepEqual(values, [[210, 297], false, null, 2]);
  });

  it('gives the exports of a module', async () => {
    const bundle: any = await load('Code.mjs', 'de-AT');
    assert.equal(bundle.getByName('greet')('you'), 'Hello you');
    assert.deepEqual(bundle.getByName('start'), new Date(0));
  });

  it('takes a pattern, a file URL and a function', async () => {
    const url = new URL('pattern-{locale}.xml', pathToFileURL(`${folder}/`));
    assert.equal((await getBundle(url, 'de-CH')).getByName('ok'), 'Guet');
    const loader = (locale) => ({ de: { n: 1 } })[locale];
    assert.equal((await getBundle(loader, 'de-CH')).getByName('n'), 1);
  });

  it('loads over HTTP, where a fallback page is a gap and a server error is not', async (t) => {
    const server = createServer((request, response) => {
      const name = /^\/(.*)\?v=1$/.exec(request.url)?.[1];
      response.statusCode = name.includes('_es') ? 500 : name.includes('_ja') ? 404 : 200;
      response.end(FILES[name] ?? '<!doctype html>');
    }).listen(0, '127.0.0.1');
    t.after(() => server.close());
    await once(server, 'listening');
    const base = `http://127.0.0.1:${(server.address() as any).port}/App.properties?v=1`;
    assert.deepEqual(chainOf(await getBundle(base, 'fr-BE', { defaultLocale: 'ja' })), [
      'fr',
      'und',
    ]);
    await assert.rejects(getBundle(base, 'es'), /App_es.properties\?v=1: HTTP 500/);
  });

  it('rejects for a missing family, a broken file and a wrong locale', async () => {
    await assert.rejects(load('None', 'de'), {
      name: 'MissingResourceError',
      message: /de, en-US/,
    });
    await assert.rejects(load('App', 'it'), { name: 'FormatError', line: 1 });
    await assert.rejects(
      load('Code.mjs', 'it'),
      (error: Error) => error.name !== 'MissingResourceError',
    );
    await assert.rejects(load('App', '../x'), { name: 'IllegalArgumentError' });
  });
});

describe('ResourceBundle', () => {
  const family = () =>
    new ResourceBundle('de', { a: 0 }, new ResourceBundle('und', { a: 1, b: 2 }));

  it('looks in its parents, except for getDirectElement', () => {
    const bundle = family();
    assert.deepEqual([bundle.getByName('a'), bundle.getByName('b')], [0, 2]);
    assert.deepEqual([bundle.getDirectElement('a'), bundle.getDirectElement('b')], [0, null]);
    assert.deepEqual(bundle.getElementNames(), ['a', 'b']);
    assert.throws(() => bundle.getByName('toString'), { name: 'NoSuchElementError' });
  });

  it('takes another parent, but not a cycle', () => {
    const bundle = family();
    assert.throws(() => (bundle.parent.parent = bundle), { name: 'IllegalArgumentError' });
    bundle.parent = null;
    assert.equal(bundle.hasByName('b'), false);
    assert.deepEqual(
      [bundle.hasElements(), new ResourceBundle('de', {}).hasElements()],
      [true, false],
    );
  });
});
