import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, it } from 'node:test';
import { expect } from 'chai';
import { analyzeElements, elementsOf } from '../../scripts/manifest.js';
import { axeViolations, launchChromium, openPage } from '../support/pages.js';
import { serveFolder } from '../support/static-server.js';

/** A story is a fragment, and these rules are about whole pages. */
const PAGE_RULES = ['landmark-one-main', 'page-has-heading-one', 'region'];
const LOOKS = ['locale:en;scheme:light', 'locale:ar;scheme:dark'];

const folder = mkdtempSync(path.join(tmpdir(), 'ml-stories-'));
execFileSync('npx', ['storybook', 'build', '--quiet', '--disable-telemetry', '-o', folder]);
const { entries } = JSON.parse(readFileSync(path.join(folder, 'index.json'), 'utf8'));
const { url } = await serveFolder(folder);
const browser = await launchChromium();
const { page, errors } = await openPage(browser, 'about:blank');
const shownTags = new Set<string>();

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

for (const id of Object.keys(entries)) {
  for (const look of LOOKS) {
    it(`${id} passes axe with ${look}`, async () => {
      await page.goto(`${url}iframe.html?id=${id}&globals=${look}`);
      await page.waitForFunction(
        'window.__STORYBOOK_PREVIEW__?.currentRender?.phase === "finished"',
      );
      await page.waitForNetworkIdle({ idleTime: 300 });
      expect(await page.$('body.sb-show-main ml-provider')).to.exist;
      expect(await axeViolations(page, PAGE_RULES)).to.deep.equal([]);
      expect(errors.splice(0)).to.deep.equal([]);
      const tags = await page.$$eval('body *', (all) => all.map((element) => element.localName));
      for (const tag of tags) shownTags.add(tag);
    });
  }
}

it('shows every element in some story', () => {
  expect([...shownTags]).to.include.members(
    elementsOf(analyzeElements()).map(({ tagName }) => tagName),
  );
});
