import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { getBundle } from 'ml-elements/strings';
import type { Suite } from './run.js';

const HIBERNATE = 'hibernate-validator/ValidationMessages';
const PETCLINIC = 'spring-petclinic/messages';

/** Family, locale, default locale, and the files that should answer, in order. */
const CASES: [string, string, string, string[]][] = [
  [HIBERNATE, 'pt-BR', 'en-US', ['pt-BR', 'pt', 'und']],
  [HIBERNATE, 'pt_PT', 'fr-CH', ['pt-PT', 'pt', 'fr', 'und']],
  [HIBERNATE, 'pt-AO', 'en', ['pt', 'und']],
  [HIBERNATE, 'zh-TW', 'en', ['zh-TW', 'zh', 'und']],
  [HIBERNATE, 'zh-CN', 'en', ['zh', 'und']],
  [HIBERNATE, 'ja-JP', 'ar', ['ja', 'ar', 'und']],
  [HIBERNATE, 'sv', 'pt-BR', ['pt-BR', 'pt', 'und']],
  [HIBERNATE, 'sv', 'en', ['und']],
  [PETCLINIC, 'de-CH-1996', 'en-US', ['de', 'en', 'und']],
  [PETCLINIC, 'en-GB', 'en', ['en', 'und']],
  [PETCLINIC, 'fa-IR', 'ko', ['fa', 'ko', 'und']],
  [PETCLINIC, 'ru', 'ru', ['ru', 'und']],
];

function recorded(base: string, locale: string) {
  const suffix = locale === 'und' ? '' : `_${locale.replace('-', '_')}`;
  return JSON.parse(readFileSync(`${base}${suffix}.properties.expected.json`, 'utf8'));
}

const suite: Suite = async (corpus, check) => {
  for (const [family, locale, defaultLocale, chain] of CASES) {
    await check(`${family} for ${locale}, then ${defaultLocale}`, async () => {
      const base = `${corpus}/catalogs/properties/${family}`;
      const bundle = await getBundle(base, locale, { defaultLocale });
      const found = [];
      for (let link = bundle; link; link = link.parent) found.push(link.getLocale());
      assert.deepEqual(found, chain);

      const records = chain.map((tag) => recorded(base, tag));
      const keys = bundle.getElementNames();
      assert.deepEqual(
        Object.fromEntries(keys.map((key) => [key, bundle.getByName(key)])),
        Object.assign({}, ...records.toReversed()),
      );
      for (const key of keys) assert.equal(bundle.getDirectElement(key), records[0][key] ?? null);
    });
  }
};

export default suite;
