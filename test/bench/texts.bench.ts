// Mounts and swaps texts beside the peers. Production builds; each round loads the page anew.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'vite';
import { launchChromium, openPage } from '../support/pages.js';
import { serveFolder } from '../support/static-server.js';
import { interleave } from './measure.js';

const PEERS = ['@lit/localize', '@fluent/dom', 'i18next'];
const TARGETS = { 'mount ms': 1.5, 'swap ms': 0.6 };

export default async function () {
  const outDir = mkdtempSync(path.join(tmpdir(), 'ml-bench-'));
  const input = path.join(import.meta.dirname, 'texts/page.js');
  const rolldownOptions = { input, output: { entryFileNames: 'page.js' } };
  await build({ logLevel: 'error', build: { outDir, rolldownOptions } });
  writeFileSync(
    path.join(outDir, 'index.html'),
    '<!doctype html><main></main><script type="module" src="page.js"></script>',
  );
  const { url } = await serveFolder(outDir);
  const browser = await launchChromium(['--js-flags=--expose-gc']);

  // A new tab for each round would have its start-up compete with what is measured.
  const { page } = await openPage(browser, url);
  const measure = (name: string, count: number) => async () => {
    await page.reload();
    return (await page.evaluate(`measure('${name}', ${count})`)) as Record<string, number>;
  };
  const race = (names: string[], count: number, rounds: number) =>
    interleave(Object.fromEntries(names.map((name) => [name, measure(name, count)])), rounds);

  try {
    console.log(`10,000 texts in ${await browser.version()}`);
    const results = await race(['bare DOM', 'ml-elements', ...PEERS], 10_000, 21);
    console.table(results);
    for (const [figure, target] of Object.entries(TARGETS)) {
      const ratio =
        results['ml-elements'][figure] / Math.min(...PEERS.map((peer) => results[peer][figure]));
      console.log(`${figure}: ${ratio.toFixed(2)} of the fastest peer (at most ${target})`);
    }
    console.log('100,000 texts');
    console.table(await race(['bare DOM', 'ml-elements'], 100_000, 3));
  } finally {
    await browser.close();
    rmSync(outDir, { recursive: true });
  }
}
