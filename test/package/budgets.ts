import { it } from 'node:test';
import { expect } from 'chai';
import type { Browser } from 'puppeteer-core';
import { PAGES, weigh } from './weigh.js';

const MAX_BYTES: Partial<Record<keyof typeof PAGES, number>> = {
  'text, JSON, script tag': 8_000,
  'wizard, its three controls, Vite': 30_000,
  // Over the aim of 30 kB, as docs/performance.md explains. This keeps it from growing.
  'wizard, all controls, script tags': 44_000,
};

export function testBudgets(browser: Browser, project: string): void {
  for (const [name, limit] of Object.entries(MAX_BYTES)) {
    it(`weighs at most ${limit} bytes: ${name}`, async (test) => {
      const bytes = await weigh(browser, project, PAGES[name as keyof typeof PAGES]);
      test.diagnostic(`${bytes} bytes`);
      expect(bytes).to.be.within(1, limit);
    });
  }
}
