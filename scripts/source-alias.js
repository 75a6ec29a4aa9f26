import path from 'node:path';

const ROOT = path.resolve(import.meta.dirname, '..');

/** Map the package's public names to its source, so that the demo and tests need no build. */
export const sourceAliases = [
  { find: /^ml-elements(\/[a-z-]+)?$/, replacement: `${ROOT}/src$1/index.ts` },
  { find: /^ml-elements\/controls\/([a-z-]+)$/, replacement: `${ROOT}/src/controls/define/$1.ts` },
];

/** `sideEffects` in package.json speaks of `dist`. A bundler must not apply it to the source. */
export const keepSideEffects = {
  name: 'keep-side-effects',
  transform: (code, id) =>
    id.includes('/node_modules/') ? null : { code, map: null, moduleSideEffects: true },
};
