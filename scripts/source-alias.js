import path from 'node:path';

const SOURCE = path.resolve(import.meta.dirname, '../src');

/** Maps the package's public names to its source, so that the demo and tests need no build. */
export const sourceAlias = {
  find: /^ml-elements(\/[a-z-]+)?$/,
  replacement: `${SOURCE}$1/index.ts`,
};
