import { CalendarNotation, lettersOf, pad, type Unit } from './calendar-notation.js';

const ISO_DATE = /^\d{4}-\d\d-\d\d(?=$|T)/;
/** A year of two digits lies at most this far ahead. */
const YEARS_AHEAD = 20;

const isoOf = (date: Date): string => date.toJSON()?.slice(0, 10) ?? '';

function fullYear(digits: string): string {
  if (digits.length !== 2) return digits;
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  return String(latest - ((latest - Number(digits)) % 100));
}

/** Writes and reads days in the order of one locale. */
export class DateNotation extends CalendarNotation {
  readonly #names: Intl.DisplayNames;
  readonly #zero: string;

  constructor(locale: string) {
    super(locale, { year: 'numeric', month: '2-digit', day: '2-digit' });
    this.#names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
    this.#zero = (0).toLocaleString(locale);
  }

  get placeholder(): string {
    return this.write(0, ({ type }) => this.#names.of(type));
  }

  /** The year has four digits, or the year 25 would read back as 2025. */
  format(iso: string): string {
    return (
      iso &&
      this.write(this.#toDate(iso), ({ type, value }) =>
        type === 'year' ? value.padStart(4, this.#zero) : value,
      )
    );
  }

  now(): string {
    const now = new Date();
    return `${now.getFullYear()}-${pad(now.getMonth() + 1)}-${pad(now.getDate())}`;
  }

  add(value: string, unit: Unit, count: number): string {
    const date = this.#toDate(value);
    const day = date.getUTCDate();
    if (unit === 'day') date.setUTCDate(day + count);
    else {
      date.setUTCMonth(date.getUTCMonth() + count * (unit === 'year' ? 12 : 1));
      // A month that is too short has spilled into the next.
      if (date.getUTCDate() !== day) date.setUTCDate(0);
    }
    return this.fromIso(isoOf(date)) || value;
  }

  #toDate(value: string): Date {
    return new Date(`${value}T00:00Z`);
  }

  protected fromIso(text: string): string {
    const [day = ''] = ISO_DATE.exec(text) ?? [];
    return day > '0001' && isoOf(this.#toDate(day)) === day ? day : '';
  }

  protected read(text: string): string {
    const { units } = this;
    const letters = lettersOf(text).replace(/[年月日]/g, '');
    if (!lettersOf(this.formatter.format(0)).includes(letters)) return '';

    let numbers: string[] = text.match(/\d+/g) ?? [];
    // A phone's keypad has no separators.
    if (/^(\d{6}|\d{8})$/.test(text)) {
      const widths = units.map((unit) => `(.{${unit === 'year' ? text.length - 4 : 2}})`);
      numbers = new RegExp(widths.join('')).exec(text)!.slice(1);
    }
    if (numbers.length !== 3) return '';
    if (units[0] !== 'year' && numbers[0]!.length === 4) {
      return this.fromIso(numbers.map((number) => pad(number)).join('-'));
    }
    const digitsOf = (unit: Unit): string => numbers[units.indexOf(unit)]!;
    return this.fromIso(
      `${fullYear(digitsOf('year'))}-${pad(digitsOf('month'))}-${pad(digitsOf('day'))}`,
    );
  }
}
