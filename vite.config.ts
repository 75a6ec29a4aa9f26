import { defineConfig } from 'vite';
import { sourceAlias } from './scripts/source-alias.js';

/** Serves the demo from the source. `scripts/build.ts` makes the package. */
export default defineConfig({
  root: 'demo',
  appType: 'mpa',
  resolve: { alias: [sourceAlias] },
  server: { host: '127.0.0.1' },
});
