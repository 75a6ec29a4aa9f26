import { defineConfig } from 'vite';
import { demoServer } from './demo/interaction/server.js';
import { keepSideEffects, sourceAliases } from './scripts/source-alias.js';

/** Serves the demo from the source. `scripts/build.ts` makes the package. */
export default defineConfig({
  root: 'demo',
  appType: 'mpa',
  plugins: [demoServer(), keepSideEffects],
  resolve: { alias: sourceAliases },
  server: { host: '127.0.0.1' },
});
