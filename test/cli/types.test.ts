import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { command, contentsOf, enterFolder, PROJECT } from './support.js';

const CATALOG = {
  title: 'Shop',
  'say "hi"': 'Hello <b>{name}</b>',
  files: '{n, plural, one {{n} file of {owner}} other {# files}}',
  due: '{day, date, long}',
  java: '{0} of {1, number}',
};

const RIGHT = [
  `formatText(manager, 'title')`,
  `formatText(manager, 'say "hi"', { name: 'Ada' })`,
  `controller.text('files', { n: 2, owner: 'Ada' })`,
  `controller.text('due', { day: new Date() })`,
  `controller.text('java', ['a', 2])`,
  `controller.text('ml.next')`,
];
const WRONG = [
  `formatText(manager, 'titel')`,
  `formatText(manager, 'say "hi"')`,
  `formatText(manager, 'say "hi"', { nmae: 'Ada' })`,
  `controller.text('titel')`,
  `controller.text('title', { name: 'Ada' })`,
  `controller.text('files', { n: 2 })`,
  `controller.text('files', { n: 'two', owner: 'Ada' })`,
  `controller.text('due', { day: true })`,
  `controller.text('java', ['a'])`,
];

/** The lines of an app with all those calls that the compiler refuses. */
function refusedLines(...declarations: string[]): string[] {
  const lines = [
    `import { formatText, type LanguageController, type LanguageManager } from 'ml-elements/text';`,
    'declare const manager: LanguageManager, controller: LanguageController;',
    ...RIGHT,
    ...WRONG,
  ];
  writeFileSync('app.ts', lines.join('\n'));
  const program = ts.createProgram(['app.ts', ...declarations], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    paths: { 'ml-elements/text': [path.join(PROJECT, 'src/text/index.ts')] },
  });
  const errors = ['app.ts', ...declarations].flatMap((name) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(name)),
  );
  const lineOf = ({ file, start, messageText }: ts.Diagnostic) =>
    file ? file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line] : `${messageText}`;
  return [...new Set(errors.map(lineOf))];
}

describe('types', () => {
  it('makes a wrong id or argument a compile error', async () => {
    enterFolder({ 'en.json': CATALOG });
    assert.deepEqual(await command('types en.json --out texts.d.ts'), {
      code: 0,
      out: '',
      err: '',
    });
    assert.deepEqual(refusedLines('texts.d.ts'), WRONG);
  });

  it('is not needed for any id to compile', () => {
    enterFolder();
    assert.deepEqual(refusedLines(), []);
  });

  it('joins catalogs, and writes to standard output or a last argument', async () => {
    enterFolder({ 'a.json': { a: 'A' }, 'b.csv': 'id,en,de\nb,B,{x}\n' });
    const { out } = await command('types a.json b.csv --locale de');
    assert.match(out, /"a": \[args\?.*\n.*"b": \[args: \{ "x"/);
    await command('types a.json b.csv texts.d.ts --locale de');
    assert.equal(contentsOf('texts.d.ts'), out);
  });

  it('warns of a broken message, and refuses a catalog without texts', async () => {
    enterFolder({ 'a.json': { a: 'Hi {name' }, 'b.json': {} });
    assert.match((await command('types a.json')).err, /^a.json:2: "a" is no valid ICU message/);
    assert.equal((await command('types b.json')).code, 1);
  });
});

describe('the output of types', () => {
  it('is a last argument only if that names a declaration', async () => {
    enterFolder({ 'en.json': { a: 'A' }, 'main.ts': 'start();' });
    assert.equal((await command('types en.json main.ts')).code, 1);
    assert.equal(contentsOf('main.ts'), 'start();');
    await command('types en.json texts.d.ts');
    assert.match(contentsOf('texts.d.ts'), /"a":/);
  });
});
