import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { command, enterFolder, textsXml, xliff } from './support.js';

const FILES = '{n, plural, one {# file} other {# files}}';

/** Each fault as `file:line kind id`, and each coverage as `locale translated/total`. */
async function check(files: Record<string, string | object>, args = '.') {
  enterFolder(files);
  const { code, out } = await command(`check ${args} --json`);
  const { faults, coverage } = JSON.parse(out);
  assert.equal(code, faults.length ? 1 : 0);
  return {
    faults: faults.map((f) => `${f.file}:${f.line} ${f.kind} ${f.id ?? f.message}`),
    coverage: coverage.map((c) => `${c.locale} ${c.translated}/${c.total}`),
  };
}
const faultsIn = async (...args: Parameters<typeof check>) => (await check(...args)).faults;

describe('check', () => {
  it('prints each fault with its place, and the coverage', async () => {
    enterFolder({
      'texts_en.xml': textsXml({ hi: 'Hi {name}', bye: 'Bye', of: 'of {name}' }),
      'texts_fr.xml': textsXml({ hi: 'Salut {nom}', of: "d'{name}", old: 'Vieux' }),
    });
    assert.deepEqual(await command('check .'), {
      code: 1,
      err: '',
      out: `texts_fr.xml:1: "bye" is missing in fr, see texts_en.xml:3 [missing]
texts_fr.xml:2: "hi" lacks the placeholder {name} [missing-placeholder]
texts_fr.xml:2: "hi" has the placeholder {nom}, which the default text does not [extra-placeholder]
texts_fr.xml:3: "of" has an apostrophe that swallows {name}: write '' or ’ [swallowed-placeholder]
texts_fr.xml:4: "old" is not in texts_en.xml [extra]

en  3 texts        texts_en.xml
fr      2/3   66%  texts_fr.xml

5 faults in 1 file.
`,
    });
  });

  it('finds duplicates, broken messages, tags and plural forms', async () => {
    const files = {
      'en.properties': `a=<b>A</b>\nb={x}\nn=${FILES}`,
      'ru.properties': `a=<b>A</b>\na=<i>A</i>\nb={x\nn=${FILES}`,
    };
    assert.deepEqual(await faultsIn(files), [
      'ru.properties:2 duplicate a',
      'ru.properties:2 missing-tag a',
      'ru.properties:2 extra-tag a',
      'ru.properties:3 syntax b',
      'ru.properties:4 missing-plural-forms n',
    ]);
  });

  it('checks one file alone, in the language of its name', async () => {
    const files = {
      'texts_fr.xml': textsXml({ n: FILES }),
      'texts_ru.xml': textsXml({ n: FILES }),
    };
    assert.deepEqual(await check(files, 'texts_fr.xml'), { faults: [], coverage: ['fr 1/1'] });
    assert.deepEqual(await faultsIn(files, 'texts_ru.xml'), [
      'texts_ru.xml:2 missing-plural-forms n',
    ]);
  });

  it('reports an unreadable file, and blames no other for it', async () => {
    const files = {
      'en.json': '{\n"a":',
      'de.json': { a: 'A' },
      'fr.json': { b: 'B' },
      'a.html': '<ml-text id="c">',
    };
    assert.deepEqual(await faultsIn(files, '. --html a.html'), [
      'en.json:2 unreadable expected a value, but the file ends',
    ]);
  });

  it('takes another default locale, and kinds to ignore', async () => {
    const files = { 'en.json': { a: 'A' }, 'de.json': { a: 'A', b: 'B' } };
    assert.deepEqual(await faultsIn(files), ['de.json:3 extra b']);
    assert.deepEqual(await faultsIn(files, '. --default-locale de'), ['en.json:1 missing b']);
    assert.deepEqual(await faultsIn(files, '. --ignore missing,extra'), []);
  });

  it('compares with the largest file where the default locale has none', async () => {
    const files = { 'de.json': { a: 'A' }, 'fr.json': { a: 'A', b: 'B' } };
    assert.deepEqual(await faultsIn(files), ['de.json:1 missing b']);
  });

  it("counts a parent's texts, and reports what both lack once", async () => {
    const files = {
      'm.properties': 'a=A\nb=B\nc={0}',
      'm_en.properties': 'c={1}{0}',
      'm_en_GB.properties': '',
      'm_pt.properties': 'a=A',
      'm_pt_BR.properties': 'b=B',
    };
    assert.deepEqual(await check(files), {
      faults: [
        'm_en.properties:1 extra-placeholder c',
        'm_pt.properties:1 missing b',
        'm_pt.properties:1 missing c',
      ],
      coverage: ['und 3/3', 'en 3/3', 'en-GB 3/3', 'pt 1/3', 'pt-BR 2/3'],
    });
  });

  it("accepts empty texts, the kit's ids and a locale around all ids", async () => {
    const files = {
      'en.json': { en: { a: 'A', b: 'B', 'ml.next': 'On' } },
      'de.json': { de: { a: 'A', b: '', 'ml.back': 'Retour' } },
    };
    assert.deepEqual(await check(files), { faults: [], coverage: ['de 1/2', 'en 3/3'] });
  });

  it('compares the columns of a table', async () => {
    assert.deepEqual(await check({ 'all.csv': 'id,en,de,fr\na,{x},{x},y\nb,B,,B\n' }), {
      faults: ['all.csv:2 missing-placeholder a', 'all.csv:3 missing b'],
      coverage: ['en 2/2', 'de 1/2', 'fr 2/2'],
    });
  });

  it('compares XLIFF with its sources, unless they are keys', async () => {
    const file = xliff('de', ['a', '{x}', 'x'], ['b', 'B'], ['c', 'menu.open', '{x}']);
    assert.deepEqual(await faultsIn({ 'a.xlf': file }), [
      'a.xlf:2 missing-placeholder a',
      'a.xlf:3 missing b',
    ]);
  });

  it('takes an XLIFF template for the default locale', async () => {
    const files = {
      'm.xlf': xliff('', ['a', 'A'], ['b', 'B']),
      'm.de.xlf': xliff('de', ['a', 'A', 'Ä']),
    };
    assert.deepEqual(await faultsIn(files), ['m.de.xlf:1 missing b']);
  });

  it('takes the plural forms of i18next for one text', async () => {
    const files = {
      'en.json': { n_one: 'One', n_other: '{{count}}', kind_other: 'Other' },
      'ja.json': { n_other: '{{count}}', kind_other: 'Other' },
      'pl.json': { n_0: 'One', n_1: '{{cuont}}', n_2: '{{count}}', kind_other: 'Other' },
      'ru.json': { n_one: '{{count}}', n_other: '{{count}}', kind_other: 'Other' },
    };
    assert.deepEqual(await faultsIn(files), [
      'pl.json:3 extra-placeholder n',
      'ru.json:3 missing-plural-forms n',
    ]);
  });
});

describe('the files that check compares', () => {
  const LAYOUTS = [
    ['en.json', 'pt-br.json'],
    ['app.en-US.json', 'app.pt_BR.json'],
    ['my_text.json', 'my_text_pt_BR.json'],
    ['en/how_to.json', 'pt_BR/how_to.json'],
    ['en/pages/home.json', 'pt-BR/pages/home.json'],
    ['en/app_en.json', 'pt-BR/app_pt-BR.json'],
    ['it/app.json', 'it/app-pt-BR.json'],
    ['en.json', 'pt-BR.jsonc'],
  ];
  for (const [original, translation] of LAYOUTS) {
    it(`${original} and ${translation}`, async () => {
      const { faults, coverage } = await check({
        [original]: { a: 'A', b: 'B' },
        [translation]: { a: 'A' },
      });
      assert.deepEqual(faults, [`${translation}:1 missing b`]);
      assert.ok(coverage.includes('pt-BR 1/2'));
    });
  }

  it('a download in another folder, if it is named and has the same ids', async () => {
    const files = {
      'app/en.json': { a: 'A', b: 'B' },
      'new/fr.json': { a: 'A' },
      'shop/de.json': { x: 'X' },
    };
    assert.deepEqual(await faultsIn(files, 'app new/fr.json shop/de.json'), [
      'new/fr.json:1 missing b',
    ]);
    assert.deepEqual(await faultsIn(files), []);
  });

  it('none of the other files in a project', async () => {
    const others = [
      'package.json',
      'src/data.json',
      'pom.xml',
      'sales.csv',
      'node_modules/a/de.json',
      '.cache/de.json',
      'en/a.json.meta.json',
    ];
    const files = Object.fromEntries(others.map((name) => [name, 'no catalog']));
    assert.deepEqual(await check({ ...files, 'texts.xml': textsXml({ a: 'A' }) }), {
      faults: [],
      coverage: ['und 1/1'],
    });
  });
});

describe('check --html', () => {
  const catalog = { 'en.json': { known: 'K', 'a&b': 'A' } };

  it('finds the ids that no catalog has', async () => {
    const page = `<ml-text id-suffix="one"></ml-text>
      <ML-TEXT id='title_x_two' id-suffix></ML-TEXT>
      <ml-text-field title="a > b" label-id="known"
        hint-id=three></ml-text-field>`;
    assert.deepEqual(await faultsIn({ ...catalog, 'site/a.html': page }, '. --html site'), [
      'site/a.html:1 unknown-id one',
      'site/a.html:2 unknown-id two',
      'site/a.html:4 unknown-id three',
    ]);
  });

  it('passes over what is no id, or is computed', async () => {
    const page = `<!-- <ml-text id-suffix="old"> --><textarea><ml-text id-suffix="sample"></textarea>
      <ml-button id="b" data-test-id="x" label-id="ml.next"><div label-id="x">
      <ml-text id="x" id-suffix="a&amp;b"><ml-text id-suffix="\${id}"><ml-text id="x" :id-suffix="id">
      <ml-button label-id="{{ id }}"><ml-text id="\${a}_x" id-suffix><ml-text id="x">`;
    assert.deepEqual(await faultsIn({ ...catalog, 'a.html': page }, '. --html a.html'), []);
  });

  it('takes several pages after one option, and templates in scripts', async () => {
    const tag = '<ml-button @click=${() => go()} label-id="x">';
    const files = { ...catalog, 'a.html': tag, 'b.html': tag, 'c.ts': `html\`${tag}\`` };
    assert.equal((await faultsIn(files, '--html a.html b.html c.ts en.json')).length, 3);
  });
});

describe('check on odd input', () => {
  it('gets through a line to sign on', async () => {
    const line = `${'_'.repeat(80)} {date}`;
    assert.deepEqual(await faultsIn({ 'en.json': { sign: line }, 'de.json': { sign: '_' } }), [
      'de.json:2 missing-placeholder sign',
    ]);
  });

  it('reads past a function in a template, and gets through a tag that never closes', async () => {
    const script = `<ml-button @click=\${() => { go(); }} label-id="go"> <ml-button ${'a=${a} '.repeat(60)}`;
    assert.deepEqual(await faultsIn({ 'en.json': { a: 'A' }, 'a.js': script }, '. --html a.js'), [
      'a.js:1 unknown-id go',
    ]);
  });

  it('takes in a rare language beside others, but no stray file', async () => {
    const files = { 'en.json': { a: 'A' }, 'de.json': { a: 'Ä' }, 'sco.json': {}, 'app.json': {} };
    assert.deepEqual(await faultsIn({ ...files, 'tools/bin.json': '{' }), ['sco.json:1 missing a']);
  });
});
