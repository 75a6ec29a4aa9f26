import { cpSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'puppeteer-core';
import { openPage, seeText } from '../support/pages.js';
import { serveFolder } from '../support/static-server.js';
import { viteBuild, writeFiles } from './consumer.js';

const TEXT = '<ml-text id-suffix="hello"></ml-text>';
const WIZARD = `<ml-dialog inline heading-id="hello">
  <ml-step><ml-text-field label="a" required></ml-text-field><ml-checkbox label="b"></ml-checkbox></ml-step>
  <ml-step><ml-button label="c"></ml-button></ml-step>
</ml-dialog>`;
const CATALOGS = {
  'en.json': '{"hello":"Hello"}',
  'en.xml': '<texts><text id="hello">Hello</text></texts>',
};
const WIZARD_CONTROLS = ['text-field', 'checkbox', 'button'].map((name) => `controls/${name}`);

interface WeighedPage {
  entries: string[];
  body: string;
  catalog?: string;
  isBundled?: boolean;
}

export const PAGES = {
  'text, JSON, script tag': { entries: ['text'], body: TEXT },
  'text, JSON, Vite': { entries: ['text'], body: TEXT, isBundled: true },
  'text, XML, script tag': { entries: ['text'], body: TEXT, catalog: 'xml' },
  'wizard, its three controls, Vite': {
    entries: ['dialog', ...WIZARD_CONTROLS],
    body: WIZARD,
    isBundled: true,
  },
  'wizard, all controls, script tags': { entries: ['dialog', 'controls'], body: WIZARD },
  'wizard, whole kit, script tag': { entries: ['index'], body: WIZARD },
} satisfies Record<string, WeighedPage>;

/** The gzipped bytes of every script that a page asks for, in a project that has the kit installed. */
export async function weigh(
  browser: Browser,
  project: string,
  weighed: WeighedPage,
): Promise<number> {
  const { entries, body, catalog = 'json', isBundled } = weighed;
  const specifierOf = (entry: string) => (isBundled ? `ml-elements/${entry}` : `./cdn/${entry}.js`);
  const imports = entries.map((entry) => `import '${specifierOf(entry)}';`).join('');
  const app = path.join(project, 'weighed');
  writeFiles(app, {
    'index.html': `<!doctype html><script type="module">${imports}</script>
      <ml-provider src="{locale}.${catalog}" locales="en">${body}</ml-provider>`,
  });
  if (!isBundled)
    cpSync(path.join(project, 'node_modules/ml-elements/dist/cdn'), `${app}/cdn`, {
      recursive: true,
    });
  const root = isBundled ? viteBuild(app) : app;
  writeFiles(root, CATALOGS);

  const { url, served } = await serveFolder(root);
  const { page } = await openPage(browser, url);
  await seeText(page, 'Hello');
  await page.waitForNetworkIdle();
  await page.browserContext().close();
  return [...served]
    .filter(([file]) => file.endsWith('.js'))
    .reduce((sum, [, content]) => sum + gzipSync(content, { level: 9 }).length, 0);
}
