import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCatalog } from 'ml-elements/formats';
import { assertRefused, edit, plain, read, textsOf, write } from './support.js';

const version1 = (units: string) =>
  `<xliff version="1.2"><file source-language="en" target-language="de_CH"><body>${units}</body></file></xliff>`;
const version2 = (units: string) =>
  `<xliff version="2.0" srcLang="en" trgLang="de"><file id="f">${units}</file></xliff>`;
const unit1 = (source: string, target = '') =>
  version1(`<trans-unit id="a"><source>${source}</source>${target}</trans-unit>`);
const unit2 = (source: string, target = '') =>
  version2(`<unit id="a"><segment><source>${source}</source>${target}</segment></unit>`);

describe('XLIFF', () => {
  const file = version1(`
    <group><trans-unit id="1" resname="yes"><source>Yes</source><target state="final">Ja</target><note>n</note></trans-unit></group>
    <trans-unit id="2"><source>No</source><alt-trans><target>Nö</target></alt-trans></trans-unit>
    <trans-unit id="3"><source>Empty</source><target/></trans-unit>
  `);

  it('is keyed by id, name or source, and leaves out units without a target', async () => {
    assert.deepEqual(await read('a.xlf', file), { 1: 'Ja', 3: '' });
    assert.deepEqual(await read('a.xlf', file, { key: 'name' }), { yes: 'Ja', 3: '' });
    assert.deepEqual(await read('a.xlf', file, { key: 'source' }), { Yes: 'Ja', Empty: '' });
  });

  it('gives its locales and source texts', async () => {
    const { locale, source } = await readCatalog(file, { name: 'a.xlf' });
    assert.deepEqual([locale, source.locale], ['de-CH', 'en']);
    assert.deepEqual(textsOf(source.texts), { 1: 'Yes', 2: 'No', 3: 'Empty' });
  });

  it('keeps states and notes, and the unit of a text that is removed', async () => {
    assert.equal(
      await edit('a.xlf', file, { 1: 'Doch', 2: 'Nein', 3: null }),
      file
        .replace('>Ja<', '>Doch<')
        .replace('No</source>', '$&<target>Nein</target>')
        .replace('<target/>', ''),
    );
  });

  it('writes new units so that the same key finds them', async () => {
    for (const key of ['name', 'source'] as const) {
      const catalog = await readCatalog(file, { name: 'a.xlf', key });
      catalog.texts.set('Maybe', plain('Vielleicht'));
      assert.deepEqual(
        await read('a.xlf', await write(catalog, 'xlf'), { key }),
        textsOf(catalog.texts),
      );
    }
  });

  it('keeps sources and untranslated units between versions', async () => {
    const catalog = await readCatalog(file, { name: 'a.xlf' });
    const again = await readCatalog(await write(catalog, 'xliff-2.0'), { name: 'a.xlf' });
    assert.deepEqual(
      [again.texts, again.source.texts, again.source.locale, again.locale],
      [catalog.texts, catalog.source.texts, 'en', 'de-CH'],
    );
  });

  it('joins segments in their order, once all are translated', async () => {
    const segments = (second: string) =>
      version2(`<unit id="a"><segment><source>A.</source><target order="3">X.</target></segment>
        <ignorable><source> </source></ignorable><segment><source>B.</source>${second}</segment></unit>`);
    const translated = segments('<target order="1">Y.</target>');
    assert.deepEqual(await read('a.xlf', translated), { a: 'Y. X.' });
    assert.deepEqual(await read('a.xlf', segments('')), {});
    assert.deepEqual(await read('a.xlf', await edit('a.xlf', translated, { a: 'Z' })), { a: 'Z' });
  });

  it('refuses to mix up the languages of its files', async () => {
    const part = (locale: string, id: string) =>
      `\n<file target-language="${locale}"><body><trans-unit id="${id}"><source/><target>${locale}</target></trans-unit></body></file>`;
    const withParts = (...parts: string[]) => `<xliff version="1.2">${parts.join('')}</xliff>`;
    await assertRefused('a.xlf', withParts(part('de', 'a'), part('fr', 'a')), 3, /both de and fr/);
    const sloppy = withParts(part('de', 'a'), part('de-DE', 'b'));
    assert.deepEqual(await read('a.xlf', sloppy), { a: 'de', b: 'de-DE' });
  });

  it('refuses a translation that has no id', () =>
    assertRefused('a.xlf', version1('\n<trans-unit><source/><target/></trans-unit>'), 2, /no id/));
});

describe('inline elements', () => {
  const CASES: [typeof unit1, string, string][] = [
    [unit1, '<x id="NAME" equiv-text="{{ n }}"/>, <ph id="0">${n}</ph>', '{NAME}, {0}'],
    [unit1, '<g id="1">a <g id="b">c</g></g>', '<tag1>a <b>c</b></tag1>'],
    [unit1, '<bpt id="1">[</bpt>a<ept id="1">]</ept>', '<tag1>a</tag1>'],
    [unit1, '<bx id="k" rid="r"/>a<ex id="l" rid="r"/>', '<k>a</k>'],
    [unit1, '<x id="START_LINK_1"/>a<x id="CLOSE_LINK"/>', '<LINK_1>a</LINK_1>'],
    [unit1, '<x id="0" equiv-text="&lt;b>"/>a<x id="1" equiv-text="&lt;/b>"/>', '<tag0>a</tag0>'],
    [unit1, '<x id="START_LINK"/>a', '{START_LINK}a'],
    [unit1, `l'<x id="a-b"/>'`, "l''{a_b}'"],
    [unit2, '<pc id="0" equivStart="START_B"><ph id="1" equiv="N"/></pc>', '<B>{N}</B>'],
    [unit2, '<sc id="s"/>a<ec startRef="s"/>', '<s>a</s>'],
  ];
  for (const [unit, xml, text] of CASES) {
    it(`${xml} is ${text}, and is written back`, async () => {
      const file = unit('', `<target>${xml}</target>`);
      assert.deepEqual(await read('a.xlf', file), { a: text });
      assert.equal(
        await edit('a.xlf', file, { a: `!${text}` }),
        unit('', `<target>!${xml}</target>`),
      );
      assert.equal(
        await edit('a.xlf', unit(xml), { a: text }),
        unit(xml, `<target>${xml}</target>`),
      );
    });
  }

  it('annotations and code points are text', async () => {
    const file = unit2('', '<target><mrk id="m">a</mrk><cp hex="7"/></target>');
    assert.deepEqual(await read('a.xlf', file), { a: 'a\x07' });
  });

  it('a tag that has lost its other half does not break the file', async () => {
    const written = await edit('a.xlf', unit1('<g id="b">x</g>'), { a: '</b>y<b>' });
    assert.deepEqual(await read('a.xlf', written), { a: '</b>y<b>' });
  });
});
