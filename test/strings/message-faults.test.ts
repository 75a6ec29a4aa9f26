import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { findFaults } from '../../src/strings/message-faults.js';

const FILES = '{n, plural, one {# file} other {# files}}';

/** Text, locale, reference, and the faults with their details. */
const CASES: [string, string, string | undefined, ...string[]][] = [
  ['Hi {name', 'en', undefined, 'syntax EXPECT_ARGUMENT_CLOSING_BRACE 3'],
  ['{n, plural, one {x}}', 'en', undefined, 'syntax MISSING_OTHER_CLAUSE 19'],
  ['Hallo {}', 'de', 'Hi {name}', 'syntax EMPTY_ARGUMENT 6'],
  ['Hallo {Name}', 'de', 'Hi {name}', 'missing-placeholder {name}', 'extra-placeholder {Name}'],
  ['Dateien', 'de', FILES, 'missing-placeholder {n}'],
  ['{{a}}', 'de', '{{b, number}}', 'missing-placeholder {{b}}', 'extra-placeholder {{a}}'],
  ['%s', 'de', '%s of %d', 'missing-placeholder %2$d'],
  ['<b>a</b> <link>b', 'de', '<link>b</link>', 'missing-tag link', 'extra-tag b'],
  [FILES, 'ar', FILES, 'missing-plural-forms {n} zero,two,few,many'],
  [FILES, 'ru', FILES, 'missing-plural-forms {n} many,few'],
  ['{n, plural, one {#} few {#} other {#}}', 'ar', FILES, 'missing-plural-forms {n} zero,two,many'],
  ['{n} {n, plural, one {plik} other {plików}}', 'pl', FILES, 'missing-plural-forms {n} many,few'],
  ['{n, plural, other {#}}', 'de', FILES, 'missing-plural-forms {n} one'],
  [
    '{n, selectordinal, one {#st} other {#th}}',
    'en',
    undefined,
    'missing-plural-forms {n} two,few',
  ],
  ["de l'{name}", 'fr', 'of {name}', 'swallowed-placeholder {name}'],
  ["'{0}' is missing", 'en', undefined, 'swallowed-placeholder {0}'],
  ["{g, select, other {l'{a}}}", 'fr', undefined, 'swallowed-placeholder {a}'],
];

const SOUND: [string, string, string?][] = [
  ['a { color: red } and a lone {', 'en'],
  ["l''{name}, l'<b>eau</b>, it's '{'x'}'", 'fr', '<b>{name}</b>'],
  ['{n}個', 'ja', FILES],
  ['{count}件', 'ja', '{n, plural, one {{count} post} other {{count} posts}}'],
  ['{n, plural, =1 {a} other {#}}', 'en'],
  [FILES, 'fr', FILES],
  [FILES, 'und'],
  ['{n, plural, one {#} few {#} other {#}}', 'ru', FILES],
  ['{n, plural, few {# человека} other {# человек}}', 'ru', FILES],
  ['{n, plural, one {#} two {#} few {#} many {#} other {#}}', 'ar', FILES],
  ['{n, plural, =1 {файл} other {файлы}}', 'ru'],
  ['{n, plural, other {# more}}', 'en'],
  ['{{- b}} {{a}}', 'de', '{{a}} {{b}}'],
  ["${a ? 'or ' : ''}{b} {x.y.message}", 'en'],
  ['{price} $', 'de', '${price}'],
  ['%2$d: %1$s, 5 %', 'de', '%s: %d, 5%'],
  ['$name$ %count%', 'de', '%count% $NAME$'],
  ['{0} Dateien', 'de', '{0,choice,0#no files|1<{0,number} files}'],
  ['<keine><br/>', 'de', '<none>'],
];

describe('findFaults', () => {
  for (const [text, locale, reference, ...expected] of CASES) {
    it(`${text}: ${expected}`, () => {
      const faults = findFaults(text, locale, reference);
      assert.deepEqual(
        faults.map((fault) => Object.values(fault).join(' ')),
        expected,
      );
    });
  }

  for (const [text, locale, reference] of SOUND) {
    it(`finds none in ${text} (${locale})`, () =>
      assert.deepEqual(findFaults(text, locale, reference), []));
  }

  it('never finds that a text differs from itself', () => {
    const unit = fc.constantFrom(
      ..."{}'<>/ ,#$%sa0",
      '{a}',
      '{n, plural, ',
      'other {',
      '<b>',
      '</b>',
    );
    const property = fc.property(fc.string({ unit }), (text) =>
      findFaults(text, 'ja', text).every(({ kind }) => !/^(missing|extra)/.test(kind)),
    );
    fc.assert(property, { seed: 20, numRuns: 500 });
  });
});
