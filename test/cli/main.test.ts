import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { command, contentsOf, enterFolder, PROJECT } from './support.js';

describe('the command', () => {
  it('has help for itself and for each command', async () => {
    for (const name of ['', 'check', 'convert', 'types']) {
      for (const line of [`${name} --help`, `${name} -h`, `help ${name}`]) {
        const { code, out } = await command(line);
        assert.equal(code, 0);
        assert.ok(out.startsWith(`Usage: ml-elements ${name || '<command>'}`), line);
      }
    }
  });

  it('tells its version', async () => {
    const { version } = JSON.parse(contentsOf(`${PROJECT}/package.json`));
    assert.equal((await command('--version')).out, `${version}\n`);
  });

  const WRONG_USES: [string, RegExp][] = [
    ['', /no command given/],
    ['lint', /unknown command "lint"/],
    ['check', /needs catalog files/],
    ['check en.json --fix', /Unknown option '--fix'\n/],
    ['check en.json --html', /argument missing/],
    ['check en.json --html none.html', /none.html: no such file/],
    ['check en.json --html other', /other: no HTML files/],
    ['check en.json --ignore all', /--ignore takes unreadable, /],
    ['check en.json --default-locale ?', /takes a locale/],
    ['check none.json', /none.json: no such file/],
    ['check other', /no catalogs found in other/],
    ['convert en.json', /needs an <out>/],
    ['convert en.json a.xml b.xml', /one <in> and one <out>/],
    ['convert en.json a.po', /"a.po" names no format/],
    ['convert en.json a.xml --from rails', /--from takes i18next/],
    ['convert other a.xml', /other: is a folder/],
    ['convert en.json none/a.xml', /none\/a.xml: no such file/],
    ['types', /needs a catalog/],
    ['types en.json --key hash', /--key takes id, name, source/],
  ];
  for (const [line, message] of WRONG_USES) {
    it(`exits with 2 for "${line}"`, async () => {
      enterFolder({ 'en.json': { a: 'A' }, 'other/package.json': {} });
      const { code, out, err } = await command(line);
      assert.deepEqual([code, out], [2, '']);
      assert.match(err, message);
      assert.match(err, /^ml-elements: .*\nFor usage, run .*--help"\.\n$/);
    });
  }

  it('runs as a program, in a pipe, and fails without a stack trace', () => {
    const convert = (input: string) =>
      spawnSync(
        process.execPath,
        ['--import', 'tsx', 'src/cli/main.ts', 'convert', '-', '--to', 'properties'],
        { cwd: PROJECT, input, encoding: 'utf8' },
      );
    const good = convert('{"a": "Ä"}');
    assert.deepEqual([good.status, good.stdout, good.stderr], [0, 'a=Ä\n', '']);
    const bad = convert('{\n"a"');
    assert.deepEqual(
      [bad.status, bad.stdout, bad.stderr],
      [1, '', 'ml-elements: standard input:2: expected ":", but the file ends\n'],
    );
  });
});
