import { NumberParser } from '@internationalized/number';
import { tidy, toNumber } from './numbers.js';
import { normalizeTyped } from './typed-text.js';

/** From the first digit to the last, with the separators before them that end no abbreviation. */
const DIGITS = /(?:(?<!\p{L})[.,٫٬'’．，][\s.,]*)?\p{Nd}(?:.*\p{Nd})?/su;
const GROUPED = /^[1-9]\d{0,2}( \d{3})+$/;
/** Lakhs and crores: 12,34,567. */
const GROUPED_IN_PAIRS = /^[1-9]\d?( \d\d)* \d{3}$/;

/** Writes and reads the numbers of one locale. It never guesses what a separator means. */
export class NumberNotation {
  readonly #format: Intl.NumberFormat;
  readonly #parser: NumberParser;
  readonly #decimal: string;
  readonly #group: string;
  readonly #groupsInPairs: boolean;

  constructor(locale: string, options: Intl.NumberFormatOptions = {}) {
    this.#format = new Intl.NumberFormat(locale, options);
    // Other digits and their separators are mapped to these, so that a text may mix them.
    const latin = { ...options, numberingSystem: 'latn' };
    this.#parser = new NumberParser(locale, latin);

    const sample = new Intl.NumberFormat(locale, {
      ...latin,
      useGrouping: true,
      minimumFractionDigits: 1,
      maximumFractionDigits: 1,
    }).formatToParts(1234567.5);
    const partsOf = (type: string): string[] =>
      sample.filter((part) => part.type === type).map((part) => normalizeTyped(part.value));
    this.#decimal = partsOf('decimal')[0] ?? '.';
    this.#group = partsOf('group')[0] || ' ';
    this.#groupsInPairs = partsOf('integer')[1]?.length === 2;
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
    const [digits] = DIGITS.exec(typed) ?? [];
    const ungrouped = digits && this.#ungroup(digits);
    if (!ungrouped) return undefined;
    const text = typed.replace(DIGITS, ungrouped);
    // As typed first: some currency signs are full-width or have marks in them.
    const number = [text, normalizeTyped(text)]
      .map((each) => this.#parser.parse(each))
      .find(Number.isFinite);
    return number === 0 ? Math.abs(number) : number;
  }

  /** The parser drops a group separator wherever it stands. This takes only those that group. */
  #ungroup(digits: string): string | undefined {
    const [whole = '', fraction = '0', excess] = normalizeTyped(digits)
      .replaceAll('٫', this.#decimal)
      .replaceAll('٬', this.#group)
      .split(this.#decimal);
    const groups = whole.replaceAll(this.#group, ' ');
    const isWhole =
      /^\d*$/.test(groups) ||
      GROUPED.test(groups) ||
      (this.#groupsInPairs && GROUPED_IN_PAIRS.test(groups));
    if (!isWhole || !/^\d+$/.test(fraction) || excess !== undefined) return undefined;
    const integer = groups.replaceAll(' ', '') || '0';
    return fraction === '0' ? integer : integer + this.#decimal + fraction;
  }
}
