import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import i18next from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { fromI18next } from '../../src/cli/i18next/to-icu.js';
import { command, enterFolder } from './support.js';

async function convert(locale: string, texts: object, options = '') {
  enterFolder({ [`${locale}.json`]: texts, 'source/en.json': { kind_other: 'Other' } });
  const { out, err } = await command(`convert ${locale}.json --from i18next ${options}`);
  return { texts: JSON.parse(out), err };
}

describe('convert --from i18next', () => {
  const CASES: [string, string, object, object][] = [
    ['arguments', 'fr', { a: { b: "l'{{ x }} d'eau {{- y}}" } }, { a: { b: "l''{x} d'eau {y}" } }],
    [
      'formats',
      'en',
      { a: '{{n, number}} {{- d, datetime}} {{p, currency(EUR)}}' },
      { a: '{n, number} {d, date} {p, number, ::currency/EUR}' },
    ],
    [
      '_plural',
      'en',
      { a: 'One', a_plural: '#{{count}}' },
      { a: "{count, plural, one {One} other {'#'{count}}}" },
    ],
    [
      'named forms',
      'en',
      { a_zero: 'No', a_one: 'A', a_other: 'B' },
      { a: '{count, plural, =0 {No} one {A} other {B}}' },
    ],
    [
      'a form beside a bare id',
      'sk',
      { a: 'B', a_one: 'A' },
      { a: '{count, plural, one {A} other {B}}' },
    ],
    [
      'a bare id in place of a form',
      'en',
      { a: 'A', a_other: '{{count}}' },
      { a: '{count, plural, one {A} other {{count}}}' },
    ],
    [
      'numbered forms',
      'pl',
      { a_0: 'A', a_1: 'B', a_2: 'C' },
      { a: '{count, plural, one {A} few {B} many {C} other {C}}' },
    ],
    [
      'forms in another order',
      'lv',
      { a_0: 'A', a_1: 'B', a_2: 'C' },
      { a: '{count, plural, one {A} other {B} zero {C}}' },
    ],
    [
      'the only form',
      'ja',
      { a_0: 'A', b_other: 'B' },
      { a: '{count, plural, other {A}}', b: '{count, plural, other {B}}' },
    ],
    [
      'ordinals',
      'en',
      { a_ordinal_two: 'nd', a_ordinal_other: 'th' },
      { a: '{count, selectordinal, two {nd} other {th}}' },
    ],
  ];
  for (const [what, locale, before, after] of CASES) {
    it(`converts ${what}`, async () =>
      assert.deepEqual(await convert(locale, before), { texts: after, err: '' }));
  }

  it('leaves ordinary ids and literal texts alone', async () => {
    const texts = {
      step_0: "it's {",
      step_1: 'B',
      kind_other: 'C',
      tab_one: 'D',
      tab_two: 'E',
      tab_other: 'F',
    };
    assert.deepEqual((await convert('en', texts)).texts, texts);
    const japanese = { kind_other: 'その他' };
    assert.deepEqual((await convert('ja', japanese, '--source source/en.json')).texts, japanese);
  });

  it('says what does not carry over', async () => {
    const { texts, err } = await convert('en', {
      a: '{{user.name, upper}} $t(b)',
      c_one: 'C',
      c_other: '',
    });
    assert.deepEqual(texts, { a: '{user_name} $t(b)' });
    assert.match(
      err,
      /"user.name" is now "user_name": "a"\n.*"upper" is left out: "a"\n.*\$t\(…\).*\n.*falls back: "c"\n$/,
    );
  });

  it('asks for the language of numbered forms', async () => {
    enterFolder({ 'texts.json': { a_0: 'A' } });
    assert.match((await command('convert texts.json --from i18next')).err, /add --locale/);
  });

  it('gives messages that read as they did in i18next', () => {
    const unit = fc.constantFrom(..."'#<>| a", "''", ' { ', " {'", '}', '{{name}}', '{{count}}');
    const anyText = fc.string({ unit, minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(anyText, anyText, fc.nat(2), async (one, other, count) => {
      const translation = { n_one: one, n_other: other, s: `{{name}}${one}` };
      const t = await i18next
        .createInstance()
        .init({ lng: 'en', resources: { en: { translation } } });
      const entries = Object.entries(translation).map(
        ([id, text]) => [id, { text, isHTML: false }] as const,
      );
      const args = { name: 'Ada', count };
      for (const [id, { text }] of fromI18next(new Map(entries), 'en').texts) {
        assert.equal(
          new IntlMessageFormat(text, 'en', {}, { ignoreTag: true }).format(args),
          t(id, args),
        );
      }
    });
    return fc.assert(property, { seed: 20, numRuns: 400 });
  });
});
