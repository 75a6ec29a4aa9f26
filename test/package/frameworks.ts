import path from 'node:path';
import { it } from 'node:test';
import { expect } from 'chai';
import type { Browser } from 'puppeteer-core';
import { openPage } from '../support/pages.js';
import { serveFolder } from '../support/static-server.js';
import { ROOT, run, viteBuild, writeFiles } from './consumer.js';
import { catalogsIn, fillWizard, RESULT } from './readme-example.js';

export function testFrameworks(browser: Browser, project: string): void {
  for (const framework of ['react', 'vue']) {
    it(`runs a wizard with a swap in ${framework}, which re-renders in and around ml-text`, async () => {
      const app = path.join(project, framework);
      writeFiles(app, catalogsIn('public'));
      const { page, errors } = await openPage(browser, (await serveFolder(viteBuild(app))).url);
      const textOf = async (selector: string) =>
        page
          .locator(selector)
          .map((element) => element.textContent!.trim())
          .wait();

      await fillWizard(page);
      expect(JSON.parse(await textOf('output'))).to.deep.equal(RESULT);
      expect((await textOf('h1')).replaceAll(' ', '')).to.equal('*Willkommen!');
      expect(await textOf('#own')).to.equal('sam@example.org in de');
      expect(errors).to.deep.equal([]);
    });
  }

  it('has types for tags, events and JSX that catch mistakes', () => {
    const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(run(path.join(project, 'react'), process.execPath, tsc)).to.equal('');
  });
}
