import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readCatalog, writeCatalog } from 'ml-elements/formats';
import { anyEntry, anyTexts, plain, SEEDED, write } from './support.js';

const FILE_NAMES = {
  xml: 'a.xml',
  properties: 'a.properties',
  json: 'a.json',
  'messages.json': 'messages.json',
  'xliff-1.2': 'a.xlf',
  'xliff-2.0': 'a.xlf',
  csv: 'a.csv',
  tsv: 'a.tsv',
};

for (const [format, name] of Object.entries(FILE_NAMES)) {
  const through = async (catalog) => readCatalog(await writeCatalog(catalog, format), { name });

  describe(format, () => {
    it('keeps ids, texts, order and the html flag', () =>
      fc.assert(
        fc.asyncProperty(anyTexts, async (texts) => {
          const again = await through({ texts });
          assert.deepEqual([...again.texts], [...texts]);
          assert.equal(again.origin.format, format);
        }),
        SEEDED,
      ));

    it('keeps them through any edits to a file that was read', () => {
      const changes = fc.array(fc.option(anyEntry, { freq: 2 }));
      return fc.assert(
        fc.asyncProperty(anyTexts, changes, anyTexts, async (texts, entries, added) => {
          const catalog = await through({ texts });
          for (const [index, id] of [...texts.keys()].slice(0, entries.length).entries()) {
            if (entries[index]) catalog.texts.set(id, entries[index]);
            else catalog.texts.delete(id);
          }
          for (const [id, entry] of added) catalog.texts.set(id, entry);
          assert.deepEqual((await through(catalog)).texts, catalog.texts);
        }),
        SEEDED,
      );
    });

    it('reads a file that is cut anywhere, or refuses it with a FormatError', async () => {
      const texts = new Map([
        ['a', plain('Größe, "x" <b>')],
        ['b', plain('two\nlines')],
      ]);
      const bytes = await writeCatalog({ texts }, format);
      const isDelimited = !['properties', 'csv', 'tsv'].includes(format);
      for (let length = 0; length < bytes.length - 1; length++) {
        const outcome = await readCatalog(bytes.subarray(0, length), { name }).catch((e) => e);
        if (isDelimited || outcome instanceof Error) assert.equal(outcome.name, 'FormatError');
      }
    });
  });
}

describe('writeCatalog', () => {
  const texts = new Map([['a', plain('x')]]);

  it('takes an extension or a file name for a format', async () => {
    assert.equal(await write({ texts }, '.PROPERTIES'), 'a=x\n');
    assert.match(await write({ texts }, 'xliff'), /version="1.2"/);
    assert.match(await write({ texts }, 'out/de.xlf2'), /version="2.0"/);
  });

  it('keeps the version of XLIFF unless one is named', async () => {
    const catalog = await readCatalog(await write({ texts }, 'xliff-2.0'), { name: 'a.xlf' });
    assert.match(await write(catalog, 'xlf'), /version="2.0"/);
    assert.match(await write(catalog, 'xliff-1.2'), /version="1.2"/);
  });

  it('refuses an unknown format and what is no catalog', async () => {
    await assert.rejects(write({ texts }, 'po'), /"po" is none of xml, properties/);
    await assert.rejects(write({ a: 'x' }, 'json'), { name: 'IllegalArgumentError' });
  });

  it('names a text that the format cannot hold', async () => {
    const odd = new Map([['bell', plain('\x07\uD800')]]);
    await assert.rejects(write({ texts: odd }, 'xml'), /"bell" holds U\+0007/);
    await assert.rejects(write({ texts: odd }, 'xliff'), /"bell" holds U\+0007/);
    await assert.rejects(write({ texts: odd }, 'csv'), /"bell" holds half of a surrogate pair/);
    assert.equal(await write({ texts: odd }, 'properties'), 'bell=\\u0007\\uD800\n');
  });
});
