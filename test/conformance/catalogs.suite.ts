import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readCatalog } from 'ml-elements/formats';
import type { Suite } from './run.js';

const RECORD = '.expected.json';

function record(file: string, kind: string) {
  const name = `${file}.${kind}.json`;
  return existsSync(name) ? JSON.parse(readFileSync(name, 'utf8')) : [];
}

const suite: Suite = async (corpus, check) => {
  const folder = path.join(corpus, 'catalogs');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(RECORD))
    .map((name) => name.slice(0, -RECORD.length));

  for (const name of names) {
    const file = path.join(folder, name);
    await check(name, async () => {
      const { texts } = await readCatalog(readFileSync(file), { name });
      const skipped = record(file, 'skipped');
      const recorded = [...texts].filter(([id]) => !skipped.includes(id));
      assert.deepEqual(
        Object.fromEntries(recorded.map(([id, { text }]) => [id, text])),
        record(file, 'expected'),
      );
    });
  }
};

export default suite;
