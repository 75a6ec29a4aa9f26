import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createServer, type InlineConfig } from 'vite';
import { launchChromium, openPage } from './pages.js';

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

  const browser = await launchChromium(browserArgs);

  return {
    url,
    browser,

    open: (address = '') => openPage(browser, new URL(address, url).href),

    async close() {
      await browser.close();
      await server.close();
      rmSync(cacheDir, { recursive: true, force: true });
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;
