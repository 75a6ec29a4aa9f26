import { it } from 'node:test';
import { expect } from 'chai';
import type { Browser } from 'puppeteer-core';
import { openPage } from '../support/pages.js';
import { serveFolder } from '../support/static-server.js';

export function testRetention(browser: Browser, project: string): void {
  async function retainedAfter(cycle: string): Promise<number> {
    const { page } = await openPage(
      browser,
      `${(await serveFolder(project)).url}plain/cycles.html`,
    );
    await page.waitForFunction('window.repeat');
    await page.evaluate(`repeat('${cycle}', 1000)`);
    // The browser itself remembers the node that had the focus last, until the next frame.
    await page.click('body > input');
    const session = await page.createCDPSession();
    for (let round = 0; round < 3; round++) {
      await page.evaluate('new Promise(requestAnimationFrame)');
      await session.send('HeapProfiler.collectGarbage');
    }
    return page.evaluate('references.filter((each) => each.deref()).length') as Promise<number>;
  }

  for (const cycle of ['texts', 'dialogs', 'xdl dialogs']) {
    it(`retains nothing after 1,000 ${cycle}`, async () =>
      void expect(await retainedAfter(cycle)).to.equal(0));
  }
  it('would notice a leak', async () => void expect(await retainedAfter('leak')).to.equal(1000));
}
