import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import i18next from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { run } from '../../src/cli/run.js';
import type { Suite } from './run.js';

/**
 * Every fault in the corpus besides the ids that the records show to be missing or extra, as lines by file and kind. The texts
 * on these lines do have the fault. Any other that is reported counts as a false alarm.
 */
const KNOWN_FAULTS = {
  'json/lemmy/ar.json': { 'missing-plural-forms': [63, 359, 375], 'missing-tag': [286, 524, 543] },
  'json/lemmy/en.json': { duplicate: [1003, 1004, 1009, 1010] },
  'json/lemmy/pl.json': { 'missing-tag': [456, 459] },
  'json/mastodon/ar.json': {
    'missing-plural-forms': [332, 333, 334, 391, 507, 510, 579, 669, 680, 681, 682, 684],
  },
  'json/mastodon/ru.json': {
    'extra-placeholder': [239, 489],
    'missing-plural-forms': [301, 489, 669],
    'missing-placeholder': [376, 490, 660],
  },
  'json/zod-i18n/he/zod.json': { 'missing-placeholder': [19, 20, 21, 22, 24] },
  'properties/hibernate-validator/ValidationMessages.properties': { 'swallowed-placeholder': [45] },
  'xliff/angular-samples/ngExtractedMaster1.xlf2': { syntax: [260, 266] },
  'xliff/angular-tiny-translator/messages.ru-google.xlf': { 'missing-plural-forms': [5] },
  'xliff/lit-localize/build-runtime-xliff/zh_CN.xlf': {
    missing: [9, 16, 19, 22, 25, 28, 31, 34, 37, 40, 43, 46, 50, 53],
  },
  'xliff/symfony-security/security.de.xlf': { 'missing-placeholder': [73] },
  'xliff/xcode-focus-ios/ar/focus-ios.xliff': { missing: [674, 688, 697] },
  'xliff/xcode-focus-ios/he/focus-ios.xliff': { missing: [1089, 1098] },
};

/** The i18next rules that the numbered suffixes of these languages were written for. */
const SUFFIX_OF = {
  en: (n) => (n === 1 ? '' : '_plural'),
  pl: (n) =>
    `_${n === 1 ? 0 : n % 10 >= 2 && n % 10 <= 4 && (n % 100 < 10 || n % 100 >= 20) ? 1 : 2}`,
  ar: (n) => `_${n <= 2 ? n : n % 100 >= 3 && n % 100 <= 10 ? 3 : n % 100 >= 11 ? 4 : 5}`,
};
const COUNTS = [0, 1, 2, 3, 5, 11, 22, 100, 101];

async function output(...args: string[]) {
  let out = '';
  await run(args, { write: (text) => (out += Buffer.from(text).toString()), warn() {} });
  return JSON.parse(out);
}

const recorded = (file: string) => JSON.parse(readFileSync(`${file}.expected.json`, 'utf8'));
const withoutSuffix = (id: string) => id.replace(/_(plural|one|other|[0-5])$/, '');

/** Missing and extra ids, worked out from the records and not by the kit's readers. */
function assertIdsAsRecorded({ file, comparedWith }, faults) {
  const idsOf = (name: string) => {
    const ids = Object.entries(recorded(name)).filter(([, text]) => text || name === file);
    const unwrap = (id: string) => (name.includes('primelocale') ? id.replace(/^[^.]*\./, '') : id);
    return new Set(ids.map(([id]) => (/lemmy|zod/.test(name) ? withoutSuffix(id) : unwrap(id))));
  };
  const [own, wanted] = [idsOf(file), idsOf(comparedWith)];
  const reported = (kind: string) =>
    new Set(faults.filter((f) => f.file === file && f.kind === kind).map((f) => f.id));
  const hasParent = /ValidationMessages_\w\w_/.test(file);
  assert.deepEqual(
    reported('missing'),
    new Set([...wanted].filter((id) => !own.has(id) && !hasParent)),
  );
  assert.deepEqual(reported('extra'), new Set([...own].filter((id) => !wanted.has(id))));
}

/** Each converted text has to read as i18next reads the original. */
async function assertConverted(file: string, locale: string) {
  const translation = recorded(file);
  const options = {
    keySeparator: false,
    nsSeparator: false,
    interpolation: { escapeValue: false },
  } as const;
  const t = await i18next
    .createInstance()
    .init({ ...options, lng: locale, resources: { [locale]: { translation } } });
  const messages = await output('convert', file, '--from', 'i18next', '--to', 'messages.json');
  const isUntranslated = (stem: string) => translation[`${stem}_5`] === '';
  const stems = new Set(Object.keys(translation).map(withoutSuffix));
  assert.deepEqual(
    new Set(Object.keys(messages)),
    new Set([...stems].filter((stem) => !isUntranslated(stem))),
  );

  for (const [id, { message }] of Object.entries<{ message: string }>(messages)) {
    const names = [...message.matchAll(/\{(\w+)(, date)?\}/g)];
    const values = Object.fromEntries(
      names.map(([, name, isDate]) => [name, isDate ? new Date(0) : name]),
    );
    const isPlural = message.startsWith('{count, plural');
    for (const count of COUNTS) {
      const args = { ...values, count };
      const key = isPlural && !(`${id}_one` in translation) ? id + SUFFIX_OF[locale](count) : id;
      const format = () =>
        new IntlMessageFormat(message, locale, {}, { ignoreTag: true }).format(args);
      assert.equal(
        isPlural || names.length ? format() : message,
        t(key, args),
        `${id} for ${count}`,
      );
    }
  }
}

const suite: Suite = async (corpus, check) => {
  const folder = path.join(corpus, 'catalogs');
  const { faults, coverage } = await output('check', folder, '--json');

  await check('finds the 64 catalogs, and no other file', () => assert.equal(coverage.length, 64));
  await check('reports the known faults, and no others', () => {
    const found = {};
    for (const { file, line, kind } of faults) {
      if (kind === 'extra' || (kind === 'missing' && !file.includes('xliff'))) continue;
      ((found[path.relative(folder, file)] ??= {})[kind] ??= []).push(line);
    }
    assert.deepEqual(found, KNOWN_FAULTS);
  });
  for (const entry of coverage) {
    if (entry.file.includes('xliff')) continue;
    if (!entry.comparedWith || entry.file.endsWith('messages_en.properties')) continue;
    await check(`ids of ${entry.file}`, () => assertIdsAsRecorded(entry, faults));
  }

  const originals = [
    ...['en', 'pl', 'ar'].map((locale) => [`lemmy/${locale}.json`, locale]),
    ...['en', 'he', 'sk'].map((locale) => [`zod-i18n/${locale}/zod.json`, locale]),
  ];
  for (const [name, locale] of originals) {
    await check(`${name} from i18next`, () =>
      assertConverted(path.join(folder, 'json', name), locale),
    );
  }
  return [
    `${faults.length} faults in ${new Set(faults.map(({ file }) => file)).size} of the catalogs`,
  ];
};

export default suite;
