// Makes what the package ships: modules with declarations, the script-tag build and the manifest.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildCdn } from './build-cdn.js';
import { jsxTypes } from './jsx-types.js';
import { analyzeElements } from './manifest.js';
import { squeezeTemplates } from './minify-templates.js';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
// An app's minifier cannot do this, as it does not know that these strings are CSS and HTML.
for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  const file = `dist/${name}`;
  if (file.endsWith('.js')) writeFileSync(file, squeezeTemplates(readFileSync(file, 'utf8')));
}
chmodSync('dist/cli/main.js', 0o755);
await buildCdn('dist/cdn');

const manifest = analyzeElements();
writeFileSync('custom-elements.json', `${JSON.stringify(manifest, null, 2)}\n`);
writeFileSync('dist/jsx.d.ts', jsxTypes(manifest));
