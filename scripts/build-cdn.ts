import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import manifest from '../package.json' with { type: 'json' };
import { minifyTemplates } from './minify-templates.js';
import { keepSideEffects } from './source-alias.js';

const ROOT = path.resolve(import.meta.dirname, '..');
const sourceOf = (target: string) => path.join(ROOT, target.replace(/dist(.*)js$/, 'src$1ts'));

/** The source file of each entry point, by its name in `dist/cdn`. */
const entries = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([, target]) => String(target).endsWith('/index.js'))
    .map(([name, target]) => [name.slice(2) || 'index', sourceOf(String(target))]),
);

/** The licence of each bundled package. Their comments are left out of the code to save weight. */
function licencesOf(moduleIds: string[]): string {
  const folders = moduleIds.flatMap((id) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []);
  const sections = [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `## ${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : license}\n`;
  });
  return ['# Bundled packages\n', ...sections].join('\n');
}

/** Bundles each entry point for a script tag. They share their chunks, so they can be combined. */
export async function buildCdn(dir: string): Promise<void> {
  const { output } = await build({
    cwd: ROOT,
    input: entries,
    preserveEntrySignatures: 'allow-extension',
    transform: { target: 'es2022' },
    plugins: [minifyTemplates, keepSideEffects],
    output: {
      dir,
      cleanDir: true,
      minify: true,
      comments: false,
      chunkFileNames: 'chunks/[name].js',
      // Small files compress badly, so what is loaded together is kept together. A group takes
      // along what its modules import, unless an earlier group has it.
      codeSplitting: {
        groups: [
          { name: 'errors', test: /src.object-errors/ },
          { name: 'text', test: (id) => id === entries.text },
          { name: 'message', test: /src.text.message\.ts/ },
          { name: 'ui', test: /src.(theme|text.kit-texts)|decorators.property|decorate/ },
          { name: 'controls', test: (id) => id === entries.controls },
        ],
      },
    },
  });
  const moduleIds = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
  writeFileSync(path.join(dir, 'LICENSES.md'), licencesOf(moduleIds));
}
