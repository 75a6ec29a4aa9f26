import { normalizeTyped, toText } from './typed-text.js';

export type Unit = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second';

export const pad = (number: number | string, length = 2): string =>
  String(number).padStart(length, '0');

export const lettersOf = (text: string): string =>
  normalizeTyped(text).replace(/\P{L}/gu, '').toLowerCase();

/**
 * What dates and times share. Values are ISO strings, and all reckoning is in UTC and in the
 * Gregorian calendar, so that nothing depends on where the browser is.
 */
export abstract class CalendarNotation {
  /** The units in the order in which the locale writes them. */
  readonly units: Unit[];
  protected readonly formatter: Intl.DateTimeFormat;

  constructor(locale: string, options: Intl.DateTimeFormatOptions) {
    this.formatter = new Intl.DateTimeFormat(locale, {
      ...options,
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    const types = this.formatter.formatToParts(0).map(({ type }) => type);
    this.units = types.filter((type): type is Unit => type in options);
  }

  /** What an empty field shows. */
  abstract get placeholder(): string;
  /** The present day or time, where the user is. */
  abstract now(): string;
  abstract add(value: string, unit: Unit, count: number): string;
  protected abstract toDate(value: string): Date;
  /** Gives `''` for text that is not a valid ISO value. */
  protected abstract fromIso(text: string): string;
  protected abstract read(text: string): string;

  coerce(given: unknown): string {
    return this.fromIso(toText(given).trim());
  }

  format(value: string): string {
    // Engines differ in the space before AM and PM, and not every font has the narrow one.
    return value && this.formatter.format(this.toDate(value)).replace(/\s/g, ' ');
  }

  parse(typed: string): string | undefined {
    const text = normalizeTyped(typed);
    return text && (this.read(text) || undefined);
  }

  /** The unit at a caret position in formatted text, and the place of its digits. */
  unitAt(text: string, caret: number): { unit: Unit; index: number } {
    const ends = digitRuns(text).map(([, end]) => end);
    const index = Math.min(ends.filter((end) => end < caret).length, this.units.length - 1);
    return { unit: this.units[index]!, index };
  }
}

/** The start and end of each number in a text. */
export function digitRuns(text: string): [number, number][] {
  return [...text.matchAll(/\p{Nd}+/gu)].map(({ 0: run, index }) => [index, index + run.length]);
}
