import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRefused, edit, read } from './support.js';

describe('.properties', () => {
  const CASES: [string, string, object][] = [
    ['three separators', 'a=1\n b : 2\nc\t3\nd', { a: '1', b: '2', c: '3', d: '' }],
    ['only the first separator', 'a b = c\nd==e', { a: 'b = c', d: '=e' }],
    ['escaped keys', 'a\\ b\\=\\:=c', { 'a b=:': 'c' }],
    ['escapes', 'a=\\u00e9\\t\\q\\\\u0041', { a: 'é\tq\\u0041' }],
    ['trailing spaces and apostrophes', "a=it''s  ", { a: "it''s  " }],
    ['continued lines', 'a=1 \\\n   2\\\n#3\nb=\\\\\nc=4\\', { a: '1 2#3', b: '\\', c: '4' }],
    ['an escape across lines', 'a=\\u00\\\n e9', { a: 'é' }],
    ['comments, which never continue', '# a=1\\\nb=2\n ! c=3', { b: '2' }],
    ['the last of equal keys', 'a=1\na=2', { a: '2' }],
  ];
  for (const [what, file, expected] of CASES) {
    it(`reads ${what}`, async () => assert.deepEqual(await read('a.properties', file), expected));
  }

  it('refuses a short \\u', () =>
    assertRefused('a.properties', 'a=1\nb=C:\\users', 2, /four hex digits/));

  it('is edited in place, with the escapes and line ends that it had', async () => {
    const file = '# Top\r\na : \\u00e4\r\nb=x\\\r\n  y\r\n\r\n! End\r\nc\r\nd=\\';
    assert.equal(
      await edit('a.properties', file, { a: 'ö', b: null, c: '1', e: ' 2' }),
      '# Top\r\na : \\u00F6\r\n\r\n! End\r\nc=1\r\nd=\\\r\n\r\ne=\\ 2\r\n',
    );
  });
});
