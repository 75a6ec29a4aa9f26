import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { directionOf } from '../../src/locale/direction.js';
import { closestMatch, fallbackChain } from '../../src/locale/match.js';
import { parseLocale } from '../../src/locale/tag.js';

describe('parseLocale', () => {
  const rows = {
    de_CH: 'de-CH',
    'DE-ch': 'de-CH',
    zh_hant_tw: 'zh-Hant-TW',
    'es-419': 'es-419',
    iw: 'iw',
    '': null,
    'en-': null,
    '../en': null,
  };
  for (const [given, expected] of Object.entries(rows)) {
    it(`reads "${given}" as ${expected}`, () => void expect(parseLocale(given)).to.equal(expected));
  }

  it('never throws, and gives only tags that the rest can work with', () => {
    const tagLike = fc.stringMatching(/^[a-zA-Z]{1,4}([-_][a-zA-Z0-9]{1,5}){0,4}$/);
    const property = fc.property(fc.oneof(tagLike, fc.anything()), (value) => {
      const tag = parseLocale(value);
      if (tag === null) return;
      expect(parseLocale(tag)).to.equal(tag);
      expect(closestMatch(tag, ['en', tag])).to.equal(tag);
      for (const each of fallbackChain(tag, 'en')) expect(parseLocale(each)).to.equal(each);
    });
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });
});

describe('closestMatch', () => {
  const rows = [
    ['de-CH', 'en de de-CH', 'de-CH'],
    ['de-CH', 'de-DE de', 'de'],
    ['en-US', 'de en-GB', 'en-GB'],
    ['zh-TW', 'zh-Hans zh-Hant', 'zh-Hant'],
    ['zh-HK', 'zh-CN zh-TW', 'zh-TW'],
    ['zh-TW', 'en zh-Hans', undefined],
    ['sr-Latn-RS', 'sr sr-Latn', 'sr-Latn'],
    ['ja', 'en de', undefined],
  ];
  for (const [wanted, available, expected] of rows) {
    it(`finds ${expected} for ${wanted} among ${available}`, () => {
      expect(closestMatch(wanted!, available!.split(' '))).to.equal(expected);
    });
  }
});

describe('fallbackChain', () => {
  it("has the locale's parents, the default's, then the root", () => {
    expect(fallbackChain('fr-CH', 'en-US').join(' ')).to.equal('fr-CH fr en-US en und');
    expect(fallbackChain('zh-TW', 'en').join(' ')).to.equal('zh-TW zh-Hant zh en und');
  });
});

describe('directionOf', () => {
  it('goes by the script', () => {
    for (const tag of ['ar', 'he', 'fa-IR', 'ur', 'az-Arab'])
      expect(directionOf(tag)).to.equal('rtl');
    for (const tag of ['en', 'az', 'ar-Latn', 'und']) expect(directionOf(tag)).to.equal('ltr');
  });
});
