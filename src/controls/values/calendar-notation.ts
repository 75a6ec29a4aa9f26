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
  abstract format(value: string): string;
  abstract add(value: string, unit: Unit, count: number): string;

  /** Gives `''` for text that is not a valid ISO value. */
  protected abstract fromIso(text: string): string;
  protected abstract read(text: string): string;

  coerce(given: unknown): string {
    return this.fromIso(toText(given).trim());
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

  /** The locale's pattern, with what `fill` gives for each part between the separators. */
  protected write(
    date: Date | number,
    fill: (part: Intl.DateTimeFormatPart) => string | undefined,
  ): string {
    const parts = this.formatter.formatToParts(date);
    // Not every font has the narrow space that goes before AM and PM.
    return parts
      .map((part) => (part.type === 'literal' ? part.value.replace(/\s/g, ' ') : fill(part)))
      .join('');
  }
}

/** The start and end of each number in a text. */
export function digitRuns(text: string): [number, number][] {
  return [...text.matchAll(/\p{Nd}+/gu)].map(({ 0: run, index }) => [index, index + run.length]);
}
