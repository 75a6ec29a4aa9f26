import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readCatalog } from 'ml-elements/formats';
import { anyTexts, assertRefused, edit, plain, read, SEEDED, textsOf, write } from './support.js';

async function columnsOf(file: string) {
  const { columns } = await readCatalog(file, { name: 'a.csv' });
  return Object.fromEntries([...columns].map(([locale, texts]) => [locale, textsOf(texts)]));
}

describe('CSV', () => {
  const FILES = {
    commas: 'id,en,de_ch\na,"x, y",z\nb,w,\n',
    semicolons: 'Key;EN;de-CH\na;x, y;z\nb;w;\n',
    'a sep line': 'sep=;\nid;en;de-CH\na;x, y;z\nb;w\n',
    'a title and empty rows': 'Texts of the shop, v2\n,,\nid,en,de-CH\n\na,"x, y",z\n,,\nb,w,',
    comments: '# by us, de\nid,en,de-CH\n# first, the a\na,"x, y",z\nb,w,\n',
    'other columns': 'No,id,url,English (en),de-CH,note\n1,a,u,"x, y",z,n\n2,b,,w,,\n',
    'no heading for the ids': ',en,de-CH\na,"x, y",z\nb,w,\n',
    'CR between the rows': 'id,en,de-CH\ra,"x, y",z\rb,w,\n',
    'spaces after the commas': 'id, en, de-CH\na, "x, y", z\nb, w, \n',
  };
  for (const [what, file] of Object.entries(FILES)) {
    it(`reads a file with ${what}`, async () => {
      assert.deepEqual(await columnsOf(file), { en: { a: 'x, y', b: 'w' }, 'de-CH': { a: 'z' } });
    });
  }

  it('tells the id column from Indonesian', async () => {
    assert.deepEqual(await columnsOf('id,id\na,b'), { id: { a: 'b' } });
  });

  it('reads quotes inside a cell that is not quoted', async () => {
    assert.deepEqual(await read('a.tsv', 'id\ten\na\t"5" disk'), { a: '"5" disk' });
  });

  it('gives the first column as its texts, or the closest to a locale', async () => {
    assert.deepEqual(await read('a.csv', FILES.commas), { a: 'x, y', b: 'w' });
    assert.deepEqual(await read('a.csv', FILES.commas, { locale: 'de' }), { a: 'z' });
    await assert.rejects(read('a.csv', FILES.commas, { locale: 'fr' }), /no column for fr/);
  });

  const FAULTS: [string, number, RegExp][] = [
    ['id,English\na,b', 1, /no header row/],
    ['id,de,DE\n', 1, /two columns for de/],
    ['id,en\na,"x\ny"\nb,"z', 4, /not closed/],
    ['id,en\na,"x\nb,"y"\n', 2, /not closed/],
    ['id,en\na,x, y\n', 2, /more cells than the header/],
    ['id,en\n,x\n', 2, /no id/],
    ['id,en,de\na,x,y\nb,x', 3, /ends in the middle of a row/],
  ];
  for (const [file, line, cause] of FAULTS) {
    it(`refuses: ${cause.source}`, () => assertRefused('a.csv', file, line, cause));
  }

  it('is written with a byte order mark and with formulas made inert', async () => {
    const texts = new Map(['=1+1', '+1', '-1', '@a'].map((text) => [text, plain(text)]));
    assert.equal(
      await write({ texts, locale: 'en' }, 'csv'),
      "\uFEFFid,en\r\n'=1+1,'=1+1\r\n'+1,'+1\r\n'-1,'-1\r\n'@a,'@a\r\n",
    );
  });

  it('keeps its title, notes and delimiter', async () => {
    const file = 'Shop\nid;note;en;de\n# Top\na;n;A;Ä\nb;m;B;\n';
    assert.equal(
      await edit('a.csv', file, { a: 'X', b: null, c: 'C' }),
      '\uFEFFShop\r\nid;note;en;de\r\n# Top\r\na;n;X;Ä\r\nc;;C;\r\n',
    );
  });

  it('keeps both rows of a repeated id, and removes a text from both', async () => {
    const file = 'id,en,de,note\r\na,old,alt,first\r\na,new,neu,second\r\n';
    assert.equal(await edit('a.csv', file, {}), `\uFEFF${file}`);
    assert.deepEqual(await columnsOf(await edit('a.csv', file, { a: null })), {
      en: {},
      de: { a: 'neu' },
    });
  });

  it('does not take a text in the first column for a comment', async () => {
    const file = 'en,id\n# A comment\n# of items,count\n';
    assert.deepEqual(await read('a.csv', file), { count: '# of items' });
    assert.equal(
      await edit('a.csv', file, { count: '# of things' }),
      '\uFEFFen,id\r\n# A comment\r\n# of things,count\r\n',
    );
  });

  it('keeps any columns, each with its own html flags', () =>
    fc.assert(
      fc.asyncProperty(anyTexts, anyTexts, anyTexts, async (texts, second, third) => {
        const columns = new Map(Object.entries({ en: texts, 'zh-Hant': second, qaa: third }));
        const again = await readCatalog(await write({ texts, columns }, 'csv'), { name: 'a.csv' });
        assert.deepEqual(again.columns, columns);
      }),
      SEEDED,
    ));
});
