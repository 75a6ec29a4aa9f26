import fc from 'fast-check';
import { DateNotation } from '../../src/controls/values/date-notation.js';
import { NumberNotation } from '../../src/controls/values/number-notation.js';
import { isOnStep, stepFrom } from '../../src/controls/values/number-steps.js';
import { TimeNotation } from '../../src/controls/values/time-notation.js';
import { expect } from '../support/browser.js';

const LOCALES =
  `en en-GB en-IN en-CA en-ZA de de-CH de-AT fr fr-CA fr-CH es pt-PT it nl sv fi nb pl ru bg hu tr
  ar ar-EG ar-SA ar-MA fa he ur hi mr bn my th vi ja ko zh zh-TW en-XA ar-XB`.split(/\s+/);

const check = <T>(values: fc.Arbitrary<T>, holds: (value: T) => unknown) =>
  fc.assert(
    fc.property(values, (value) => void holds(value)),
    { seed: 4, numRuns: 15, includeErrorInReport: true },
  );

describe('numbers', () => {
  const CASES: [string, string, number | null | undefined][] = [
    ['en', '1,234.5', 1234.5],
    ['en', '1234.', 1234],
    ['en', '-.5', -0.5],
    ['en', '+7', 7],
    ['en', '−3', -3],
    ['en', '-0', 0],
    ['en', ' ', null],
    ['en', '1 234\u00a0567\u202f890', 1234567890],
    ['en', '－１，２３４．５', -1234.5],
    ['en', '١٢٣٫٥', 123.5],
    ['en', '۱۲۳', 123],
    ['de', '1.234,5', 1234.5],
    ['de-CH', "1'234.5", 1234.5],
    ['de-CH', '1’234.5', 1234.5],
    ['fr', '1\u2009234,5', 1234.5],
    ['sv', '-1 234,5', -1234.5],
    ['en-IN', '12,34,567', 1234567],
    ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
    ['ar-EG', '12.5', 12.5],
    ['nl', '0,99', 0.99],

    ...['0.99', '0.999', '1.5', '1.2345', '1,2.345', '.123', '. 5'].map((text): any => [
      'nl',
      text,
      undefined,
    ]),
    ...[
      '1,5',
      '12,34,567',
      '1 2',
      '1.2.3',
      '-',
      '.',
      '--1',
      '1e3',
      '0x10',
      '2²',
      '5%',
      'Infinity',
      '9'.repeat(400),
    ].map((text): any => ['en', text, undefined]),
  ];
  for (const [locale, text, value] of CASES) {
    it(`reads "${text.slice(0, 20)}" in ${locale} as ${value}`, () => {
      expect(new NumberNotation(locale).parse(text)).to.equal(value);
    });
  }

  it('reads money and percentages with or without their sign, and rounds as it shows', () => {
    const euros = new NumberNotation('de', { style: 'currency', currency: 'EUR' });
    const texts = ['1,5', '€ 1,50', '1,5€', '1,499', '1€5', '$1'];
    expect(texts.map((text) => euros.parse(text))).to.eql([
      1.5,
      1.5,
      1.5,
      1.5,
      undefined,
      undefined,
    ]);
    const percent = new NumberNotation('en', { style: 'percent', maximumFractionDigits: 2 });
    expect(['7', '-.7%', '١٢٪'].map((text) => percent.parse(text))).to.eql([0.07, -0.007, 0.12]);
  });

  const STYLES: Intl.NumberFormatOptions[] = [
    {},
    { style: 'percent' },
    { style: 'currency', currency: 'EUR' },
    { style: 'currency', currency: 'EGP' },
    { style: 'currency', currency: 'DKK' },
    { style: 'currency', currency: 'JPY', maximumFractionDigits: 2 },
    { style: 'currency', currency: 'USD', currencySign: 'accounting' },
    { style: 'unit', unit: 'kilometer' },
  ];
  for (const options of STYLES) {
    it(`reads back what it writes as ${JSON.stringify(options)}, in every locale`, () => {
      for (const locale of LOCALES) {
        const notation = new NumberNotation(locale, options);
        check(fc.integer(), (cents) => {
          const text = notation.format(cents / 100);
          expect(notation.parse(text), `${locale} ${text}`).to.equal(cents / 100);
        });
      }
    });
  }

  it('steps without gathering noise', () => {
    check(
      fc.tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: 1, max: 99 })),
      ([min, step]) => {
        const range = { min: min / 100, max: null, step: step / 100 };
        let value = range.min;
        for (let count = 1; count < 50; count++) {
          value = stepFrom(value, 1, range);
          expect([value + 0, isOnStep(value, range)]).to.eql([(min + count * step) / 100, true]);
        }
      },
    );
  });
});

describe('dates', () => {
  const CASES: [string, string, string | undefined][] = [
    ['en', '3/4/2025', '2025-03-04'],
    ['en-GB', '3/4/2025', '2025-04-03'],
    ['de', '3.4.25', '2025-04-03'],
    ['de', '3.4.85', '1985-04-03'],
    ['de', '03042025', '2025-04-03'],
    ['de', '2025-04-03', '2025-04-03'],
    ['ja', '２０２５年４月３日', '2025-04-03'],
    ['ar', '٣/٤/٢٠٢٥', '2025-04-03'],
    ['en', '2/29/2024', '2024-02-29'],
    ...['2/29/2025', '13/1/2025', '1/1/202', '1/1/0000', '1/1', '1/1/2025/1', 'x1/1/2025'].map(
      (text): any => ['en', text, undefined],
    ),
  ];
  for (const [locale, text, value] of CASES) {
    it(`reads "${text}" in ${locale} as ${value}`, () => {
      expect(new DateNotation(locale).parse(text)).to.equal(value);
    });
  }

  it('reads back what it writes, in every locale', () => {
    const days = fc.date({
      min: new Date('0001-01-01'),
      max: new Date('9999-12-31'),
      noInvalidDate: true,
    });
    for (const locale of LOCALES) {
      const notation = new DateNotation(locale);
      const roundTrip = (day: string) =>
        expect(notation.parse(notation.format(day)), `${locale} ${notation.format(day)}`).to.equal(
          day,
        );
      check(days, (date) => roundTrip(date.toJSON().slice(0, 10)));
      ['0025-01-01', '1582-10-10'].forEach(roundTrip);
    }
  });

  it('adds months without spilling over', () => {
    const notation = new DateNotation('en');
    expect(notation.add('2025-01-31', 'month', 1)).to.equal('2025-02-28');
    expect(notation.add('2024-02-29', 'year', -1)).to.equal('2023-02-28');
    expect(notation.add('9999-12-31', 'day', 1)).to.equal('9999-12-31');
  });
});

describe('times', () => {
  const CASES: [string, string, string | undefined][] = [
    ['en', '2:30 pm', '14:30'],
    ['en', '2p', '14:00'],
    ['en', '12 AM', '00:00'],
    ['en', '12:05 p.m.', '12:05'],
    ['en', '14:30', '14:30'],
    ['de', '930', '09:30'],
    ['de', '9.30.15', '09:30:15'],
    ['de', '2 pm', '14:00'],
    ['fr', '14h30', '14:30'],
    ['ja', '14時30分', '14:30'],
    ['ar-EG', '٢:٣٠ م', '14:30'],
    ...['24:00', '9:60', '14 am', 'noon', '9 x', '1:2:3:4'].map((text): any => [
      'en',
      text,
      undefined,
    ]),
  ];
  for (const [locale, text, value] of CASES) {
    it(`reads "${text}" in ${locale} as ${value}`, () => {
      expect(new TimeNotation(locale).parse(text)).to.equal(value);
    });
  }

  it('reads back what it writes, at every hour in every locale', () => {
    for (const locale of LOCALES) {
      const notation = new TimeNotation(locale);
      for (let hour = 0; hour < 24; hour++) {
        for (const time of [':00', ':07:09'].map((rest) => String(hour).padStart(2, '0') + rest)) {
          const text = notation.format(time);
          expect(notation.parse(text), `${locale} ${text}`).to.equal(time);
        }
      }
    }
  });
});
