// Runs the test files under the given paths (by default all of them), each where it belongs.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';

/** These build and install things, which takes minutes. They run only when named. */
const SLOW_FOLDERS = ['package', 'stories'];
/** These need no DOM or drive a browser themselves. The other folders run inside one. */
const NODE_FOLDERS = ['locale', 'formats', 'strings', 'cli', 'demo', 'scripts', ...SLOW_FOLDERS];

const folderOf = (file: string) => path.relative('test', file).split(path.sep)[0];

function testFilesIn(place: string): string[] {
  if (statSync(place).isFile()) return [place];
  return readdirSync(place, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => path.join(place, file));
}

function passes(command: string[], files: string[]): boolean {
  if (files.length === 0) return true;
  const env = { ...process.env, TSX_TSCONFIG_PATH: path.resolve('test/tsconfig.json') };
  return (
    spawnSync(process.execPath, [...command, ...files], { stdio: 'inherit', env }).status === 0
  );
}

const places = process.argv.slice(2);
const files = places.length
  ? places.flatMap(testFilesIn)
  : testFilesIn('test').filter((file) => !SLOW_FOLDERS.includes(folderOf(file)));
const runsInNode = (file: string) => NODE_FOLDERS.includes(folderOf(file));

const results = [
  passes(
    ['--import', 'tsx', '--test', '--test-reporter=spec', '--test-concurrency=2'],
    // Only the element tests can run in another engine.
    process.env.ENGINE ? [] : files.filter(runsInNode),
  ),
  passes(
    ['node_modules/@web/test-runner/dist/bin.js'],
    files.filter((file) => !runsInNode(file)),
  ),
];
process.exit(files.length > 0 && results.every(Boolean) ? 0 : 1);
