import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import { createServer, type InlineConfig } from 'vite';
import { chromiumOptions } from './chromium.js';

/**
 * Starts Vite and Chromium for code that drives a browser from Node. It serves the demo, unless
 * `config` gives another `root`.
 */
export async function startSite(config: InlineConfig = {}, browserArgs: string[] = []) {
  const cacheDir = mkdtempSync(path.join(tmpdir(), 'ml-elements-'));
  const server = await createServer({
    configFile: path.resolve(import.meta.dirname, '../../vite.config.ts'),
    cacheDir,
    logLevel: 'error',
    ...config,
    // Bundling dependencies as they are found would reload the page in mid-test.
    optimizeDeps: { noDiscovery: true, ...config.optimizeDeps },
    server: { port: 0, hmr: false, watch: null, ...config.server },
  });
  await server.listen();
  const url = server.resolvedUrls!.local[0];

  const options = await chromiumOptions();
  const browser = await puppeteer.launch({ ...options, args: [...options.args, ...browserArgs] });

  return {
    url,
    browser,

    /** Opens a page with storage of its own. `errors` collects what it throws. */
    async open(address = '') {
      const page = await (await browser.createBrowserContext()).newPage();
      const errors: unknown[] = [];
      page.on('pageerror', (error) => errors.push(error));
      // tsx wraps named functions in this helper, also those that are sent to the page.
      await page.evaluateOnNewDocument('globalThis.__name = (fn) => fn');
      await page.setViewport({ width: 1200, height: 800 });
      await page.goto(new URL(address, url).href, { timeout: 120_000 });
      return { page, errors };
    },

    async close() {
      await browser.close();
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;
