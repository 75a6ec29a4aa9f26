// The kit as its users get it. One file, because all these checks share two slow installs.
import { cpSync, existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { after, describe } from 'node:test';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { launchChromium } from '../support/pages.js';
import { testBudgets } from './budgets.js';
import { createProject, pack, ROOT, run, scratch } from './consumer.js';
import { testContents } from './contents.js';
import { testFrameworks } from './frameworks.js';
import { testReadmeExample } from './readme-example.js';
import { testRetention } from './retention.js';
import { testStrictPolicy } from './strict-policy.js';

/** A repository with the work tree as it is now, committed or not. */
function snapshotUrl(): string {
  const repository = path.join(scratch, 'repository');
  const files = run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z');
  for (const file of files.split('\0').filter((each) => each && existsSync(each))) {
    cpSync(file, path.join(repository, file));
  }
  const git = (...args: string[]) =>
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message=Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

const tarball = pack();
const frameworks = (['react', 'react-dom', '@types/react', 'vue'] as const).map(
  (name) => `${name}@${manifest.devDependencies[name]}`,
);
const packed = createProject('packed', tarball, ...frameworks, '@types/react-dom@19');
cpSync(path.join(import.meta.dirname, 'apps'), packed, { recursive: true });
const cloned = createProject('cloned', snapshotUrl());
const browser = await launchChromium();

after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

describe('installed from npm pack', () => {
  testContents(tarball, packed);
  testReadmeExample(browser, packed);
  testFrameworks(browser, packed);
  testStrictPolicy(browser, packed);
  testBudgets(browser, packed);
  testRetention(browser, packed);
});

describe('installed from a git URL', () => testReadmeExample(browser, cloned));
