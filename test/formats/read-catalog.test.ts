import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCatalog } from 'ml-elements/formats';
import { assertRefused, read } from './support.js';

const FILES = {
  xml: '<?xml version="1.0" encoding="UTF-8"?>\n<texts><text id="a">Süß\nso</text></texts>\n',
  properties: '# A comment\na = Süß\\nso\n',
  json: '{\n"a": "Süß\\nso"\n}\n',
  xlf: '<xliff version="1.2"><file><body>\n<trans-unit id="a"><source/><target>Süß\nso</target></trans-unit></body></file></xliff>',
  csv: 'id,de\na,"Süß\nso"\n',
  tsv: 'id\tde\na\t"Süß\nso"\n',
};

const SAVED_AS = {
  'a string': (text) => text,
  'an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a blank first line': (text) => `\n${text}`,
};

describe('files as people save them', () => {
  for (const [way, save] of Object.entries(SAVED_AS)) {
    it(way, async () => {
      for (const [extension, text] of Object.entries(FILES)) {
        assert.deepEqual(await read(`a.${extension}`, save(text)), { a: 'Süß\nso' }, extension);
      }
    });
  }

  it('Windows-1252', async () => {
    const bytes = Buffer.from('a=\x84Gru\xDF\x93 5 \x80', 'latin1');
    assert.deepEqual(await read('a.properties', bytes), { a: '„Gruß“ 5 €' });
  });

  it('Latin-1 with several accents in a row', async () => {
    assert.deepEqual(await read('a.properties', Buffer.from('a=äöüßÄÖÜ', 'latin1')), {
      a: 'äöüßÄÖÜ',
    });
  });

  it('an encoding that XML declares', async () => {
    const xml = (encoding) =>
      Buffer.from(
        `<?xml version="1.0" encoding="${encoding}"?><texts><text id="a">\xC4\xE0</text></texts>`,
        'latin1',
      );
    assert.deepEqual(await read('a.xml', xml('windows-1251')), { a: 'Да' });
    await assertRefused('a.xml', xml('klingon'), 1, /unknown encoding klingon/);
  });
});

describe('bytes that cannot be read', () => {
  it('another code page', () =>
    assertRefused(
      'a.properties',
      Buffer.from('\na=\xCF\xF0\xE8\xE2\xE5\xF2', 'latin1'),
      2,
      /save/,
    ));

  it('UTF-8 that is cut inside a character', () =>
    assertRefused('a.properties', Buffer.from('a=ä\nb=ö').subarray(0, -1), 2, /cut short/));

  it('a workbook', () => assertRefused('a.csv', Buffer.from('PK\x03\x04'), 1, /workbook/));

  it('UTF-32', () => assertRefused('a.json', Buffer.from([255, 254, 0, 0]), 1, /UTF-32/));

  it('more than 32 MiB', () =>
    assertRefused('a.json', new Uint8Array(2 ** 25 + 1), 1, /larger than 32 MiB/));
});

describe('the format', () => {
  it('comes from the extension, in any case and before a query', async () => {
    for (const name of [
      'A.PROPERTIES',
      'http://x.test/a.properties?v=b.json#c',
      'C#/a.properties',
    ]) {
      assert.deepEqual(await read(name, '{a b'), { '{a': 'b' });
    }
  });

  it('comes from the content when the name does not tell', async () => {
    for (const text of Object.values(FILES)) {
      assert.deepEqual(await read('/texts.php?lang=de', text), { a: 'Süß\nso' });
    }
    assert.deepEqual(await read('a.xml', FILES.xlf), { a: 'Süß\nso' });
  });

  it('is not guessed for files of other tools', async () => {
    await assertRefused('de.po', 'msgid "a"\nmsgstr "b"', 1, /not texts XML/);
    await assertRefused('de.yml', 'de:\n  a: b, de', 1, /not texts XML/);
    await assertRefused('de.ftl', 'a = b', 1, /not texts XML/);
  });
});

it('refuses wrong arguments', async () => {
  const wrong = { name: 'IllegalArgumentError' };
  await assert.rejects(readCatalog('{}', undefined), wrong);
  await assert.rejects(readCatalog(null, { name: 'a.json' }), wrong);
  await assert.rejects(readCatalog('{}', { name: 'a.json', key: 'resname' as any }), wrong);
});
