import { normalizeTyped, toText } from './typed-text.js';

const GROUPED = /^[1-9]\d{0,2}( \d{3})+$/;
/** Lakhs and crores: 12,34,567. */
const GROUPED_IN_PAIRS = /^[1-9]\d?( \d\d)* \d{3}$/;

/** A finite number, or `null`. */
export function toNumber(given: unknown): number | null {
  const number = Number(toText(given).trim() || NaN);
  return Number.isFinite(number) ? number : null;
}

/** Takes off the noise that binary fractions leave, as in 0.1 + 0.2. */
export function tidy(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(15));
}

/** Writes and reads the numbers of one locale. It never guesses what a separator means. */
export class NumberNotation {
  readonly #format: Intl.NumberFormat;
  readonly #isPercent: boolean;
  readonly #decimal: string;
  readonly #group: string;
  readonly #groupsInPairs: boolean;
  /** The currency, percent or unit signs, which the user may type or leave out. */
  readonly #signs: string[];

  constructor(locale: string, options: Intl.NumberFormatOptions = {}) {
    this.#format = new Intl.NumberFormat(locale, options);
    this.#isPercent = options.style === 'percent';

    // Some locales have other separators for money. Those of other digits are mapped to these.
    const sample = new Intl.NumberFormat(locale, {
      ...options,
      numberingSystem: 'latn',
      useGrouping: true,
      minimumFractionDigits: 1,
      maximumFractionDigits: 1,
    }).formatToParts(1234567.5);
    const partsOf = (type: RegExp, parts = sample): string[] =>
      parts.filter((part) => type.test(part.type)).map((part) => normalizeTyped(part.value));
    this.#decimal = partsOf(/decimal/)[0] ?? '.';
    this.#group = partsOf(/group/)[0] || ' ';
    this.#groupsInPairs = partsOf(/integer/)[1]?.length === 2;

    const shown = [1, 2].flatMap((number) => this.#format.formatToParts(number));
    const signs = partsOf(/currency|percent|unit/, [...sample, ...shown]);
    this.#signs = [...signs, options.currency ?? ''].sort((a, b) => b.length - a.length);
  }

  coerce(given: unknown): number | null {
    return toNumber(given);
  }

  format(value: number | null): string {
    return value === null ? '' : this.#format.format(tidy(value));
  }

  /** The number is rounded as it will be shown, so that the field holds what it says. */
  parse(text: string): number | null | undefined {
    if (!normalizeTyped(text)) return null;
    const exact = this.#read(text);
    return exact && (this.#read(this.format(exact)) ?? exact);
  }

  #read(typed: string): number | undefined {
    const bare = this.#signs
      .reduce(withoutSign, normalizeTyped(typed))
      // Accountants write a debt in brackets.
      .replace(/^ *\((.*)\) *$/, '-$1')
      .replaceAll('٫', this.#decimal)
      .replaceAll('٬', this.#group);
    const [, sign = '', digits = ''] = /^ *([-+]?) *(.*?) *$/.exec(bare) ?? [];
    const [whole = '', fraction = '', excess] = digits.split(this.#decimal);
    const groups = whole.replaceAll(this.#group, ' ');

    const isWhole =
      /^\d*$/.test(groups) ||
      GROUPED.test(groups) ||
      (this.#groupsInPairs && GROUPED_IN_PAIRS.test(groups));
    if (!isWhole || !/^\d*$/.test(fraction) || excess !== undefined) return undefined;
    const exponent = this.#isPercent ? -2 : 0;
    const number = Number(`${sign}${groups.replaceAll(' ', '')}.${fraction}e${exponent}`);
    // Adding zero turns -0 into 0.
    return Number.isFinite(number) ? number + 0 : undefined;
  }
}

/** A sign goes before or after the digits. Among them it is a mistake, and stays. */
function withoutSign(text: string, sign: string): string {
  const start = text.toLowerCase().indexOf(sign.toLowerCase());
  const before = text.slice(0, start);
  const after = text.slice(start + sign.length);
  return start < 0 || (/\d/.test(before) && /\d/.test(after)) ? text : before + after;
}
