import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const scratch = mkdtempSync(path.join(tmpdir(), 'ml-package-'));

// What npm and tsx set up for this checkout must not reach the projects outside it.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_package|npm_config_local|TSX_|NODE_TEST)/.test(name),
  ),
);

/** Runs a command and gives its output. A failure shows all of it. */
export function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error: any) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

export function pack(): string {
  run(ROOT, 'npm', 'pack', '--pack-destination', scratch);
  return path.join(
    scratch,
    readdirSync(scratch).find((file) => file.endsWith('.tgz'))!,
  );
}

/** A new project outside the checkout, with these packages installed. */
export function createProject(name: string, ...packages: string[]): string {
  const folder = path.join(scratch, name);
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return folder;
}

/** Builds the app in a folder with Vite's defaults, and gives the folder of the result. */
export function viteBuild(app: string): string {
  run(app, process.execPath, path.join(ROOT, 'node_modules/vite/bin/vite.js'), 'build');
  return path.join(app, 'dist');
}
