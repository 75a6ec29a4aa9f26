import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { expect } from 'chai';
import { ROOT, run } from './consumer.js';

const ENTRIES =
  'formats strings text controls dialog tree dialog-provider interaction inspector editor';

export function testContents(tarball: string, project: string): void {
  const installed = path.join(project, 'node_modules/ml-elements');
  const read = (file: string) => readFileSync(path.join(installed, file), 'utf8');

  it('is clean for publint and are-the-types-wrong', () => {
    expect(run(ROOT, 'npx', 'publint', '--strict', tarball)).to.contain('All good');
    // It exits with 1 for any problem.
    run(ROOT, 'npx', 'attw', '--profile', 'esm-only', tarball);
  });

  it('imports in plain Node, and the main entry point has all that the others have', () => {
    const exportsOf = (name: string): string[] =>
      run(
        project,
        'node',
        '--input-type=module',
        '-e',
        `console.log(...Object.keys(await import('${name}')))`,
      )
        .trim()
        .split(' ');
    const each = ENTRIES.split(' ').flatMap((entry) => exportsOf(`ml-elements/${entry}`));
    expect(exportsOf('ml-elements')).to.have.members([...new Set(each)]);
  });

  it('lists exactly the modules with side effects', () => {
    const patterns = JSON.parse(read('package.json')).sideEffects.map(
      (glob: string) => new RegExp(`^${glob.slice(2).replace(/\*+\/?/, '.*')}$`),
    );
    const modules = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter((file) =>
      /^dist\/(?!cdn|cli).*\.js$/.test(file),
    );
    // A module has an effect if it registers something or hands on one that does.
    const hasEffect = (file: string) =>
      /^(define\(|for \(|useKitTexts\(|import '|export .* from '.*\/(index|define\/.*)\.js')/m.test(
        read(file),
      );
    const isListed = (file: string) => patterns.some((pattern: RegExp) => pattern.test(file));
    expect(modules.filter(isListed)).to.have.members(modules.filter(hasEffect));
  });

  it('describes each tag in its manifest, and types each', () => {
    const files = readdirSync(path.join(installed, 'dist'), { recursive: true, encoding: 'utf8' });
    const found = (suffix: string, pattern: RegExp) =>
      files
        .filter((file) => file.endsWith(suffix) && !file.startsWith('cdn'))
        .flatMap((file) => read(`dist/${file}`).match(pattern) ?? []);
    const defined = [...new Set(found('.js', /(?<=^define\(')[\w-]+/gm))];
    const described = JSON.parse(read('custom-elements.json')).modules.flatMap((module: any) =>
      module.declarations.map((element: any) => element.tagName),
    );
    expect(defined).to.include('ml-text').and.have.members(described);
    expect(found('.d.ts', /ml-[\w-]+(?=': Ml)/g)).to.include.members(defined);
  });
}
