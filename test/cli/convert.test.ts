import assert from 'node:assert/strict';
import { chmodSync, lstatSync, promises, readdirSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { describe, it } from 'node:test';
import { readCatalog } from 'ml-elements/formats';
import { command, contentsOf, enterFolder, textsXml, xliff } from './support.js';

const catalogIn = (name: string) => readCatalog(contentsOf(name), { name });
const textsIn = (texts) => [...texts].map(([id, { text }]) => `${id}=${text}`).join(' ');

describe('convert', () => {
  it('goes from each format to each other', async () => {
    const names = [
      'a.xml',
      'a.properties',
      'a.json',
      'messages.json',
      'a.xlf',
      'a.xlf2',
      'a.csv',
      'a.tsv',
    ];
    enterFolder({
      'de.json': { a: { b: 'Größe, "{n}"' }, c: { text: '<b>=1</b>', isHTML: true } },
      'out/.keep': '',
    });
    const { texts } = await catalogIn('de.json');
    for (const from of names) {
      await command(`convert de.json ${from}`);
      for (const to of names) {
        assert.equal((await command(`convert ${from} out/${to}`)).code, 0);
        assert.deepEqual([...(await catalogIn(`out/${to}`)).texts], [...texts], `${from} to ${to}`);
      }
    }
  });

  it('writes to standard output, with its remarks apart', async () => {
    enterFolder({ 'de.xml': textsXml({ 'a.b': 'A', c: '<b>C</b>' }) });
    const { out, err } = await command('convert de.xml - --to nested-json');
    assert.deepEqual(JSON.parse(out), { a: { b: 'A' }, c: { text: '<b>C</b>', isHTML: true } });
    assert.equal(
      err,
      'de.xml: not carried over to nested-json: the html flag of 1 text without markup\n',
    );
  });

  const UNIT = ['a', 'A <x id="X"/>', 'Ä'];
  const LOSSES: [string, string | object, string][] = [
    ['a.properties', '# x\na=#1\\\n#2\n# ml:html\na=3', '1 earlier duplicate, 1 comment line'],
    ['a.json', '{"a": "//", /* x */ "n": [1, null]}', '1 comment, 2 non-text values'],
    [
      'messages.json',
      { a: { message: 'A', description: 'd', placeholders: {} } },
      '1 description, 1 placeholder definition',
    ],
    [
      'a.xml',
      '<texts><!-- x --><text id="a" max="1"><![CDATA[<!-- y -->]]></text></texts>',
      '1 comment, 1 other attribute',
    ],
    [
      'a.csv',
      'Shop\nid,en,de,note\na,A,Ä,n\n',
      'the texts for "de" (--locale picks a column), 1 other column, 1 title or comment row',
    ],
    [
      'a.xlf',
      xliff('de', UNIT, ['b', 'B']).replace('<target>', '<note>n</note><target state="final">'),
      '2 source texts, 1 untranslated unit, 1 note, 1 state, 1 inline element definition',
    ],
  ];
  for (const [name, contents, losses] of LOSSES) {
    it(`says what of ${name} only its own format holds`, async () => {
      enterFolder({ [name]: contents });
      const format = name === 'a.json' ? 'xml' : 'json';
      const { code, err } = await command(`convert ${name} --to ${format}`);
      assert.deepEqual([code, err], [0, `${name}: not carried over to ${format}: ${losses}\n`]);
      assert.equal((await command(`convert ${name} ${name}`)).err, '');
    });
  }

  it("picks a table's column by option or by the name of the output", async () => {
    enterFolder({ 'all.csv': 'id,en,de\na,A,Ä\nb,B,\n' });
    assert.equal((await command('convert all.csv --to properties --locale de')).out, 'a=Ä\n');
    await command('convert all.csv texts_de.xlf');
    const { texts, locale, source } = await catalogIn('texts_de.xlf');
    assert.deepEqual(
      [locale, textsIn(texts), source.locale, textsIn(source.texts)],
      ['de', 'a=Ä', 'en', 'a=A b=B'],
    );
    assert.match(
      (await command('convert all.csv fr.json')).err,
      /no column for fr, only for en, de/,
    );
  });

  it('adds the texts of --source to XLIFF and to a table', async () => {
    enterFolder({ 'en.json': { a: 'A', b: 'B' }, 'de.json': { a: 'Ä' } });
    await command('convert de.json out.xlf --source en.json');
    assert.deepEqual(await command('convert out.xlf --to csv'), {
      code: 0,
      out: '\uFEFFid,de,en\r\na,Ä,A\r\nb,,B\r\n',
      err: '',
    });
  });

  it('takes the sources of an XLIFF template, and another key', async () => {
    enterFolder({ 'm.xlf': xliff('', ['1', 'Yes']), 'de.xlf': xliff('de', ['1', 'Yes', 'Ja']) });
    assert.equal((await command('convert m.xlf --to properties')).out, '1=Yes\n');
    assert.equal((await command('convert de.xlf --to properties --key source')).out, 'Yes=Ja\n');
  });

  it('leaves the old file when the texts do not fit the format', async () => {
    enterFolder({ 'a.properties': 'a=1\na.b=2', 'out.json': 'old' });
    const { code, err } = await command('convert a.properties out.json --to nested-json');
    assert.deepEqual([code, contentsOf('out.json')], [1, 'old']);
    assert.match(err, /"a" collides with "a.b"/);
  });

  it('leaves the old file, and nothing else, when the disk fills up', async (t) => {
    enterFolder({ 'a.properties': 'a=1', 'out.json': 'old' });
    const { writeFile } = promises;
    const failing = t.mock.method(promises, 'writeFile', async (file: string) => {
      await writeFile(file, '{');
      throw new Error('no space left');
    });
    syncBuiltinESMExports();
    const { code, err } = await command('convert a.properties out.json');
    failing.mock.restore();
    syncBuiltinESMExports();
    assert.deepEqual([code, err], [1, 'ml-elements: out.json: no space left\n']);
    assert.deepEqual(
      [contentsOf('out.json'), readdirSync('.')],
      ['old', ['a.properties', 'out.json']],
    );
  });

  it('says what nesting a flat file loses, and names elements that it passes over', async () => {
    enterFolder({
      'a.json': '{"a.b": "A", /* x */ "version": 2}',
      'a.xml': '<texts><text id="a" html="false"/><group><text id="b"/></group></texts>',
    });
    assert.match((await command('convert a.json --to nested-json')).err, /1 comment, 1 non-text/);
    assert.match((await command('convert a.xml --to json')).err, /1 other element/);
  });

  it('keeps the permissions of the file that it replaces', async () => {
    enterFolder({ 'a.json': { a: '1' }, 'a.properties': 'old' });
    chmodSync('a.properties', 0o666);
    await command('convert a.json a.properties');
    assert.equal(lstatSync('a.properties').mode & 0o777, 0o666);
  });

  it('writes through a link', async () => {
    enterFolder({ 'a.json': { a: '1' }, real: 'old' });
    symlinkSync('real', 'link.properties');
    await command('convert a.json link.properties');
    assert.deepEqual(
      [contentsOf('real'), lstatSync('link.properties').isSymbolicLink()],
      ['a=1\n', true],
    );
  });
});
