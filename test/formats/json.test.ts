import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readCatalog } from 'ml-elements/formats';
import { fetchCatalog } from '../../src/formats/fetch-catalog.js';
import { anyEntry, assertRefused, edit, plain, read, SEEDED, write } from './support.js';

const readJson = (text: string) => readCatalog(text, { name: 'a.json' });
const catalogOf = (...ids: string[]) => ({ texts: new Map(ids.map((id) => [id, plain(id)])) });

// Built as text, so that it can have equal keys.
const { branch: anyJson } = fc.letrec<{ value: string; branch: string }>((tie) => {
  const key = fc.constantFrom('a', 'b', 'a.b', '', '0', '7', 'text', 'isHTML', '__proto__');
  const member = fc.tuple(key, tie('value')).map(([k, value]) => `"${k}" : ${value}`);
  const leaf = fc.oneof(fc.json({ maxDepth: 0 }), anyEntry.map(JSON.stringify as any));
  return {
    value: fc.oneof({ maxDepth: 3 }, leaf as fc.Arbitrary<string>, tie('branch')),
    branch: fc.oneof(
      fc.array(member, { maxLength: 4 }).map((members) => `{${members.join(',\n')}}`),
      fc.array(tie('value'), { maxLength: 3 }).map((items) => `[ ${items} ]`),
    ),
  };
});

describe('reading JSON', () => {
  it("gives the same texts as a page's shortcut past the reader", (t) => {
    let served = '';
    t.mock.method(globalThis, 'fetch', async () => new Response(served));
    return fc.assert(
      fc.asyncProperty(anyJson, fc.constantFrom('', '\uFEFF'), async (json, mark) => {
        served = mark + json;
        const fetched = await fetchCatalog('a.json?v=1');
        assert.equal(fetched.origin, undefined, 'the shortcut was not taken');
        assert.deepEqual(fetched.texts, (await readJson(served)).texts);
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });

  it('is what a page falls back on where the shortcut would go wrong', async (t) => {
    const fetchAs = (url: string, body: string | Uint8Array<ArrayBuffer>) => {
      t.mock.method(globalThis, 'fetch', async () => new Response(body), { times: 1 });
      return fetchCatalog(url);
    };
    const fetched = [
      await fetchAs('a.json', '{"a": "ä" /* x */}'),
      await fetchAs('a.json', Buffer.from('{"a": "ä"}', 'latin1')),
      await fetchAs('de/messages.json', '{"a": {"message": "ä"}}'),
    ];
    for (const { texts } of fetched) assert.deepEqual([...texts], [['a', plain('ä')]]);

    const nested = (depth: number) => `${'['.repeat(depth)}"x"${']'.repeat(depth)}`;
    assert.equal((await fetchAs('a.json', nested(64))).texts.size, 1);
    assert.equal((await readJson(nested(64))).texts.size, 1);
    await assert.rejects(fetchAs('a.json', nested(65)), /deeper than 64/);
    await assert.rejects(fetchAs('a.json', `{}${' '.repeat(2 ** 25)}`), /larger than 32 MiB/);
  });

  it('refuses what JSON.parse refuses', () =>
    fc.assert(
      fc.asyncProperty(anyJson, fc.nat(), async (json, at) => {
        const damaged = json.slice(0, at % json.length) + json.slice((at % json.length) + 1);
        const [ours, theirs] = await Promise.allSettled([
          readJson(damaged),
          (async () => assert.equal(typeof (JSON.parse(damaged) ?? 0), 'object'))(),
        ]);
        assert.equal(ours.status, theirs.status);
      }),
      SEEDED,
    ));

  it('keeps the order of numeric keys, and passes over comments', async () => {
    const { texts } = await readJson('{"b":"", /* x */ "10":"", // y\n "2":["", 5, null]}');
    assert.deepEqual([...texts.keys()], ['b', '10', '2.0']);
  });

  it('lists an id that is spelled both flat and nested twice', async () => {
    const { definitions } = await readJson('{"a.b": "1",\n"a": {"b": "2"}}');
    assert.deepEqual(definitions, [
      { id: 'a.b', line: 1 },
      { id: 'a.b', line: 2 },
    ]);
  });

  it("reads an extension's messages.json, and any other as plain JSON", async () => {
    const file = '{"a": {"message": "$X$", "description": "d"}}';
    assert.deepEqual(await read('de/messages.json?v=1', file), { a: '$X$' });
    assert.deepEqual(await read('messages.json', '{"a": {"b": "c"}}'), { 'a.b': 'c' });
  });

  const FAULTS: [string, number, RegExp][] = [
    ['{\n"a": "1"\n"b": "2"}', 3, /expected "," or "}"/],
    ['{\n"a": "1",\n}', 2, /comma before "}"/],
    ['{\n"a": "1', 2, /closing quote.*file ends/],
    ['{\n"a": "\\q"}', 2, /unknown escape/],
    ["{\n'a': 1}", 2, /double quotes/],
    ['"a"', 1, /an object or an array/],
    ['['.repeat(65), 1, /deeper than 64/],
  ];
  for (const [file, line, cause] of FAULTS) {
    it(`refuses: ${cause.source}`, () => assertRefused('a.json', file, line, cause));
  }
});

describe('writing JSON', () => {
  it('gives back any file as it was', () =>
    fc.assert(
      fc.asyncProperty(anyJson, async (json) => {
        assert.equal(await write(await readJson(json), 'json'), json);
      }),
      SEEDED,
    ));

  it('keeps the texts through edits to any nested file', () => {
    const path = fc.array(fc.constantFrom('a', 'b', '0', '1'), { minLength: 1, maxLength: 3 });
    const changes = fc.array(fc.tuple(path, fc.option(anyEntry, { freq: 2 })), { maxLength: 3 });
    return fc.assert(
      fc.asyncProperty(anyJson, changes, async (json, edits) => {
        const catalog = await readJson(json);
        for (const [keys, entry] of edits) {
          if (entry) catalog.texts.set(keys.join('.'), entry);
          else catalog.texts.delete(keys.join('.'));
        }
        const written = await write(catalog, 'json').catch((error) => error);
        if (written instanceof Error) assert.match(written.message, /collides/);
        else assert.deepEqual((await readJson(written)).texts, catalog.texts);
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });

  it('keeps nesting, comments and values that are no texts', async () => {
    const file =
      '{\n\t// Menu\n\t"m": {\n\t\t"a": "A"\n\t},\n\t"n": 1.0,\n\t"d": ["x", "y", "z"]\n}';
    assert.equal(
      await edit('a.json', file, { 'm.b': 'B', 'd.0': null, 'd.2': null }),
      '{\n\t// Menu\n\t"m": {\n\t\t"a": "A",\n\t\t"b": "B"\n\t},\n\t"n": 1.0,\n\t"d": [null, "y"]\n}',
    );
  });

  it('keeps the descriptions in messages.json', async () => {
    const file = '{"a": {"message": "A", "description": "d"}}';
    assert.deepEqual(JSON.parse(await edit('messages.json', file, { a: 'B', c: 'C' })), {
      a: { message: 'B', description: 'd' },
      c: { message: 'C' },
    });
  });

  it('is flat, or nested on request', async () => {
    const catalog = catalogOf('a.b', 'c.0');
    assert.deepEqual(JSON.parse(await write(catalog, 'json')), { 'a.b': 'a.b', 'c.0': 'c.0' });
    assert.deepEqual(JSON.parse(await write(catalog, 'nested-json')), {
      a: { b: 'a.b' },
      c: ['c.0'],
    });
  });

  it('reports an id that collides with a nested one', async () => {
    await assert.rejects(write(catalogOf('a.b', 'a'), 'nested-json'), /"a" collides with "a.b"/);
    await assert.rejects(edit('a.json', '{"a": {"b": ""}}', { a: '' }), /"a" collides with "a.b"/);
  });
});

describe('JSON with odd shapes', () => {
  it('keeps a comment at the end of a line with its text', async () => {
    const file = '{\n  "a": "1", // about a\n  "b": "2" // about b\n}\n';
    assert.equal(await edit('a.json', file, { b: null }), '{\n  "a": "1" // about a\n}\n');
    assert.equal(await edit('a.json', file, { a: null }), '{\n  "b": "2" // about b\n}\n');
    assert.equal(
      await edit('a.json', file, { c: '3' }),
      '{\n  "a": "1", // about a\n  "b": "2", // about b\n  "c": "3"\n}\n',
    );
    const crowded = await edit('a.json', '{"a": "1", // about a\n"b": "2", "c": "3"}', { b: null });
    assert.deepEqual(await read('a.json', crowded), { a: '1', c: '3' });
  });

  it('refuses a long key above many texts', () => {
    const file = JSON.stringify({ ['k'.repeat(20_000)]: Array(2000).fill('') });
    return assertRefused('a.json', file, 1, /ids grow/);
  });
});
