import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readCatalog, writeCatalog } from 'ml-elements/formats';
import type { Suite } from './run.js';

const RECORD = '.expected.json';

function record(file: string, kind: string) {
  const name = `${file}.${kind}.json`;
  return existsSync(name) ? JSON.parse(readFileSync(name, 'utf8')) : [];
}

function assertAsRecorded({ texts, origin }, file: string) {
  const skipped = record(file, 'skipped');
  const recorded = [...texts].filter(([id]) => !skipped.includes(id));
  assert.deepEqual(
    Object.fromEntries(recorded.map(([id, { text }]) => [id, text])),
    record(file, 'expected'),
  );
  if (origin.format === 'xml') {
    const plain = [...texts.keys()].filter((id) => !texts.get(id).isHTML);
    assert.deepEqual(plain.toSorted(), record(file, 'plain').toSorted());
  }
  // What the records skip in XLIFF has inline elements.
  if (origin.format.startsWith('xliff')) {
    for (const id of skipped) assert.match(texts.get(id).text, /\{\w+\}|<(\w+)>[^]*<\/\1>/);
  }
}

async function assertWrittenBack(catalog) {
  const { format, text } = catalog.origin;
  const written = new TextDecoder().decode(await writeCatalog(catalog, format));
  assert.equal(written.replaceAll('\r', ''), text.replaceAll('\r', ''));
}

async function assertSurvivesEditing(catalog) {
  const { format, name, text } = catalog.origin;
  const texts = new Map([...catalog.texts].map(([id, e]) => [id, { ...e, text: `é ${e.text}` }]));
  texts.set('added', { text: 'new', isHTML: true });
  const again = await readCatalog(await writeCatalog({ ...catalog, texts }, format), { name });
  assert.deepEqual(again.texts, texts);
  const extras = (file: string) => file.match(/<(x|ph|pc|note)\b|state=|"description"|^#(?! ml)/gm);
  assert.deepEqual(extras(again.origin.text), extras(text));
}

async function assertConverts({ texts }) {
  for (const name of [
    'a.xml',
    'a.properties',
    'a.json',
    'messages.json',
    'a.xlf',
    'a.xlf2',
    'a.csv',
  ]) {
    const again = await readCatalog(await writeCatalog({ texts }, name), { name });
    assert.deepEqual([...again.texts], [...texts], name);
  }
}

const suite: Suite = async (corpus, check) => {
  const folder = path.join(corpus, 'catalogs');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(RECORD))
    .map((name) => name.slice(0, -RECORD.length));

  for (const name of names) {
    const file = path.join(folder, name);
    await check(name, async () => {
      const catalog = await readCatalog(readFileSync(file), { name });
      assertAsRecorded(catalog, file);
      await assertWrittenBack(catalog);
      await assertSurvivesEditing(catalog);
      await assertConverts(catalog);
    });
  }
  return [
    'each is read as recorded, written back unchanged, edited, and taken through each format',
  ];
};

export default suite;
