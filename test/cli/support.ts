import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { run } from '../../src/cli/run.js';

export const PROJECT = path.resolve(import.meta.dirname, '../..');

const scratch = mkdtempSync(path.join(tmpdir(), 'command-'));
after(() => {
  process.chdir(PROJECT);
  rmSync(scratch, { recursive: true });
});

/** Moves into a new folder with these files. An object is written as JSON, one key to a line. */
export function enterFolder(files: Record<string, string | object> = {}) {
  process.chdir(mkdtempSync(path.join(scratch, 'project')));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(name), { recursive: true });
    writeFileSync(
      name,
      typeof contents === 'string' ? contents : JSON.stringify(contents, null, 2),
    );
  }
}

export const contentsOf = (file: string) => readFileSync(file, 'utf8');

/** Runs a command line, which is split at spaces. */
export async function command(line: string) {
  let out = '';
  let err = '';
  const code = await run(line.split(' ').filter(Boolean), {
    write: (output) => (out += Buffer.from(output).toString()),
    warn: (warning) => (err += `${warning}\n`),
  });
  return { code, out, err };
}

export const textsXml = (texts: Record<string, string>) =>
  `<texts>\n${Object.entries(texts)
    .map(([id, text]) => `<text id="${id}">${text}</text>\n`)
    .join('')}</texts>`;

/** XLIFF from English, with one `[id, source, target?]` to a line, starting at line 2. */
export function xliff(locale: string, ...units: string[][]) {
  const lines = units.map(
    ([id, source, target]) =>
      `<trans-unit id="${id}"><source>${source}</source>${target ? `<target>${target}</target>` : ''}</trans-unit>\n`,
  );
  const file = `<file source-language="en"${locale && ` target-language="${locale}"`}>`;
  return `<xliff version="1.2">${file}<body>\n${lines.join('')}</body></file></xliff>`;
}
