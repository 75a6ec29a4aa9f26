// What code needs that drives Chromium from Node.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { chromiumOptions } from './chromium.js';

export async function launchChromium(extraArgs: string[] = []): Promise<Browser> {
  const options = await chromiumOptions();
  return puppeteer.launch({ ...options, args: [...options.args, ...extraArgs] });
}

/** Opens a page with storage of its own. `errors` collects what it throws. */
export async function openPage(browser: Browser, url: string) {
  const page = await (await browser.createBrowserContext()).newPage();
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  page.setDefaultTimeout(60_000);
  // tsx wraps named functions in this helper, also those that are sent to the page.
  await page.evaluateOnNewDocument('globalThis.__name = (fn) => fn');
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(url);
  return { page, errors };
}

/** Waits until a text is on show, in light or shadow DOM. */
export async function seeText(page: Page, text: string): Promise<void> {
  const isShown = (text: string, root: ParentNode = document): boolean =>
    [...root.querySelectorAll('*')].some((element) => {
      if (element.shadowRoot && isShown(text, element.shadowRoot)) return true;
      const [isIn, ...isInChild] = [element, ...element.children].map((each) =>
        each.textContent.includes(text),
      );
      // A slot has no box of its own.
      const box = element.localName === 'slot' ? element.parentElement : element;
      return isIn && !isInChild.includes(true) && box?.checkVisibility();
    });
  await page.waitForFunction(
    `(function () { const isShown = ${isShown}; return isShown(${JSON.stringify(text)}); })()`,
  );
}

/** Clicks the control with this accessible name. */
export async function clickNamed(page: Page, name: string, role = 'button'): Promise<void> {
  await page.locator(`::-p-aria([name="${name}"][role="${role}"])`).click();
}

/** What axe finds on a page, a line for each element. */
export async function axeViolations(page: Page, ignoredRules: string[] = []): Promise<string[]> {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'));
  const rules = Object.fromEntries(ignoredRules.map((id) => [id, { enabled: false }]));
  const { violations } = await page.evaluate((rules) => (window as any).axe.run({ rules }), rules);
  return violations.flatMap(({ id, nodes }: any) =>
    nodes.map(({ target, failureSummary }: any) => `${id} at ${target}: ${failureSummary}`),
  );
}
