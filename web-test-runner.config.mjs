import path from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { sourceAlias } from './scripts/source-alias.js';
import { chromiumOptions } from './test/support/chromium.js';

const publicNames = {
  name: 'public-names',
  resolveImport({ source }) {
    if (!sourceAlias.find.test(source)) return undefined;
    const file = source.replace(sourceAlias.find, sourceAlias.replacement);
    return `/${path.relative(import.meta.dirname, file).replaceAll(path.sep, '/')}`;
  },
};

export default {
  // Given "localhost" or "127.0.0.1", the runner listens on every interface. This is loopback too.
  hostname: '127.1',
  port: 20000 + (process.pid % 10000),
  nodeResolve: { browser: true },
  // Real keys and focus need a page that is alone in its browser.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 20_000 } },
  browsers: [chromeLauncher({ launchOptions: await chromiumOptions() })],
  plugins: [publicNames, esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })],
};
