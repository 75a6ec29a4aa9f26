import { it } from 'node:test';
import { expect } from 'chai';
import type { Browser } from 'puppeteer-core';
import { openPage, seeText } from '../support/pages.js';
import { serveFolder } from '../support/static-server.js';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

export function testStrictPolicy(browser: Browser, project: string): void {
  for (const query of ['', '?without-sanitizer-api']) {
    it(`runs under "${POLICY}" ${query}`, async () => {
      const { url } = await serveFolder(project, { 'content-security-policy': POLICY });
      const { page, errors } = await openPage(browser, `${url}plain/strict.html${query}`);
      for (const text of ['2 things', 'A node', 'Go', 'A question']) await seeText(page, text);
      await page.waitForNetworkIdle();
      expect(errors).to.deep.equal([]);

      // One violation of our own shows that the policy is in force, and comes after any other.
      await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
      await page.waitForFunction('violations.length');
      expect(await page.evaluate('violations')).to.deep.equal(['style-src-attr']);
    });
  }
}
