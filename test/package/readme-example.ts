import { readFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { expect } from 'chai';
import type { Browser, Page } from 'puppeteer-core';
import { clickNamed, openPage, seeText } from '../support/pages.js';
import { serveFolder } from '../support/static-server.js';
import { ROOT, run, viteBuild, writeFiles } from './consumer.js';

const readme = readFileSync(path.join(ROOT, 'README.md'), 'utf8');
const example = /```html\n([^]*?)```/.exec(readme)![1];
const catalogs = [...readme.matchAll(/\| `(texts_\w+\.json)` +\| `(.*)`/g)];

/** The README's catalogs as files of a folder. */
export const catalogsIn = (folder: string) =>
  Object.fromEntries(catalogs.map(([, name, content]) => [path.join(folder, name), content]));

/** Fills in the README's wizard, with a swap to German on the way. */
export async function fillWizard(page: Page): Promise<void> {
  await clickNamed(page, 'Email', 'textbox');
  await page.keyboard.type('sam@example');
  await page.select('ml-locale-picker >>> select', 'de');
  await seeText(page, 'Willkommen');
  await page.keyboard.type('.org\n');
  await page.locator('[name=seats] >>> input').fill('1.200');
  await clickNamed(page, 'Fertigstellen');
}

export const RESULT = { email: 'sam@example.org', seats: 1200 };

export function testReadmeExample(browser: Browser, project: string): void {
  async function runExample(folder: string): Promise<void> {
    const { page, errors } = await openPage(browser, (await serveFolder(folder)).url);
    const logged = new Promise<any>((resolve) =>
      page.on('console', (message) => message.type() === 'log' && resolve(message)),
    );
    await fillWizard(page);
    const result = await Promise.all((await logged).args().map((arg: any) => arg.jsonValue()));
    expect(result).to.deep.equal([true, RESULT]);
    expect(errors).to.deep.equal([]);
  }

  it("runs the README's example by script tag", async () => {
    writeFiles(project, { 'index.html': example, ...catalogsIn('.') });
    await runExample(project);
  });

  it("runs the README's example through Vite", async () => {
    const app = path.join(project, 'vite');
    const html = example.replace(/ src="node_modules.*?(\w+)\.js">/g, ">import 'ml-elements/$1';");
    writeFiles(app, { 'index.html': html, ...catalogsIn('public') });
    await runExample(viteBuild(app));
  });

  it('runs the command', () => {
    writeFiles(project, catalogsIn('texts'));
    const report = run(project, 'npx', '--no', '--', 'ml-elements', 'check', 'texts');
    expect(report).to.match(/de\b.*100/);
  });
}
