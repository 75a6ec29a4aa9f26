import path from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { sourceAliases } from './scripts/source-alias.js';
import { chromiumOptions, findOnPath } from './test/support/chromium.js';

const port = 20000 + (process.pid % 10000);

/** `ENGINE` picks one. */
const launchers = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions() }),
  firefox: () =>
    chromeLauncher({
      puppeteer,
      launchOptions: { browser: 'firefox', executablePath: findOnPath('firefox-esr', 'firefox') },
    }),
  webkit: async () => new (await import('./test/support/webkit.js')).WebKitLauncher(port - 10000),
};

const publicNames = {
  name: 'public-names',
  resolveImport({ source }) {
    const alias = sourceAliases.find(({ find }) => find.test(source));
    if (!alias) return undefined;
    const file = source.replace(alias.find, alias.replacement);
    return `/${path.relative(import.meta.dirname, file).replaceAll(path.sep, '/')}`;
  },
};

export default {
  // Given "localhost" or "127.0.0.1", the runner listens on every interface. This is loopback too.
  hostname: '127.1',
  port,
  nodeResolve: { browser: true },
  // Real keys and focus need a page that is alone in its browser.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  testFramework: { config: { timeout: 20_000 } },
  browsers: [await launchers[process.env.ENGINE ?? 'chromium']()],
  plugins: [publicNames, esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })],
};
