// Opens each `.xdl` file of the corpus in a browser, and compares the live dialog with what
// LibreOffice made of it.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';
import { startSite } from '../support/site.js';
import { compareDialog, type Recorded } from './dialogs/compare.js';
import type { Suite } from './run.js';

/** Serves the corpus as a static server would. */
function serve(folder: string): Plugin {
  return {
    name: 'corpus',
    configureServer({ middlewares }) {
      middlewares.use('/corpus', (request, response) => {
        const file = path.join(folder, decodeURIComponent(request.url!));
        if (file.startsWith(folder) && existsSync(file)) response.end(readFileSync(file));
        else response.writeHead(404).end();
      });
    },
  };
}

const suite: Suite = async (corpus, check) => {
  const folder = path.join(corpus, 'dialogs');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.xdl'))
    .sort();
  const site = await startSite({
    root: path.join(import.meta.dirname, 'dialogs'),
    plugins: [serve(folder)],
  });
  const total = { dialogs: 0, controls: 0, locales: 0, fallbacks: 0, refused: 0 };

  try {
    const { page, errors } = await site.open();
    const foreign: string[] = [];
    page.on('request', (request) => {
      if (!request.url().startsWith(site.url)) foreign.push(request.url());
    });
    await page.waitForFunction('window.observe');

    for (const file of files) {
      const expected = path.join(folder, file.replace(/xdl$/, 'expected.json'));
      const recorded: Recorded = JSON.parse(readFileSync(expected, 'utf8'));
      const url = `/corpus/${file.split(path.sep).map(encodeURIComponent).join('/')}`;

      await check(file, async () => {
        const seen = await page.evaluate((...args) => window.observe(...args), url, recorded);
        assert.deepEqual([...errors.splice(0), ...foreign.splice(0)], []);
        assert.equal(seen.leftovers, 0, 'elements are left in the page');
        if (recorded.error) {
          assert.match(seen.refusal ?? 'opened', /^FormatError: .*\.xdl:\d+: \S/);
          total.refused++;
          return;
        }
        assert.equal(seen.refusal, undefined);
        total.fallbacks += compareDialog(seen.dialog!, recorded);
        total.dialogs++;
        total.controls += recorded.controls.length;
        total.locales += Object.keys(recorded.locales).length;
      });
    }
  } finally {
    await site.close();
  }

  return [
    `${total.dialogs} live dialogs agree: ${total.controls} controls, ${total.locales} sets of strings`,
    `Differs on purpose: a missing key falls back to the default locale (${total.fallbacks} texts)`,
    `Differs on purpose: the ${total.refused} files that LibreOffice refuses give a FormatError with line and cause`,
  ];
};

export default suite;
