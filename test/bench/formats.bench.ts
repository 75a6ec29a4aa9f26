import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { readCatalog, writeCatalog } from 'ml-elements/formats';
import { interleave } from './measure.js';

const NAMES = ['a.xml', 'a.properties', 'a.json', 'messages.json', 'a.xlf', 'a.xlf2', 'a.csv'];
const SIZES = [10_000, 100_000];

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function heldMegabytes() {
  // The engine keeps the input of the last match, and frees buffers one collection late.
  /./.test('x');
  collectGarbage();
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

function catalogOf(size: number) {
  const entry = (i: number) => ({ text: `Größe ${i}: {count} files & folders`, isHTML: false });
  return { texts: new Map(Array.from({ length: size }, (_, i) => [`page.text${i}`, entry(i)])) };
}

async function measure(name: string, size: number) {
  const catalog = catalogOf(size);
  const writing = performance.now();
  const bytes = await writeCatalog(catalog, name);
  const write = performance.now() - writing;

  const before = heldMegabytes();
  const reading = performance.now();
  const { texts, origin } = await readCatalog(bytes, { name });
  const read = performance.now() - reading;
  const held = heldMegabytes() - before;
  if (texts.size !== catalog.texts.size || !origin) throw new Error(`${name} lost texts`);
  return { 'file MB': bytes.length / 2 ** 20, 'read ms': read, 'write ms': write, 'held MB': held };
}

export default async function () {
  const contestants = NAMES.flatMap((name) =>
    SIZES.map((size) => [`${name}, ${size} texts`, () => measure(name, size)]),
  );
  console.table(await interleave(Object.fromEntries(contestants), 3));
}
