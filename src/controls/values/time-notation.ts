import { CalendarNotation, lettersOf, pad, type Unit } from './calendar-notation.js';

const ISO_TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?(?=$|\.\d+$)/;
const SECONDS_IN: Partial<Record<Unit, number>> = { hour: 3600, minute: 60 };

/** Writes and reads times of day on the clock of one locale. */
export class TimeNotation extends CalendarNotation {
  readonly #locale: string;
  readonly #hasSeconds: boolean;
  #withSeconds: TimeNotation | undefined;

  constructor(locale: string, hasSeconds = false) {
    const { hour12 } = new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions();
    const hour = hour12 ? 'numeric' : '2-digit';
    super(locale, { hour, minute: '2-digit', ...(hasSeconds && { second: '2-digit' }) });
    this.#locale = locale;
    this.#hasSeconds = hasSeconds;
  }

  get placeholder(): string {
    return this.write(0, () => '––');
  }

  /** Seconds that a value has are never hidden. */
  format(value: string): string {
    if (this.#hasSeconds || !Number(value.slice(6))) {
      return value && this.write(this.#toDate(value), (part) => part.value);
    }
    return (this.#withSeconds ??= new TimeNotation(this.#locale, true)).format(value);
  }

  now(): string {
    return new Date().toTimeString().slice(0, this.#hasSeconds ? 8 : 5);
  }

  add(value: string, unit: Unit, count: number): string {
    const time = this.#toDate(value).getTime() + count * (SECONDS_IN[unit] ?? 1) * 1000;
    return new Date(time).toJSON().slice(11, this.#hasSeconds || value.length > 5 ? 19 : 16);
  }

  #toDate(value: string): Date {
    return new Date(`2000-01-01T${value}Z`);
  }

  protected fromIso(text: string): string {
    return ISO_TIME.exec(text)?.[0] ?? '';
  }

  protected read(text: string): string {
    let numbers: string[] = text.match(/\d+/g) ?? [];
    // A phone's keypad has no separators: 930 is 9:30.
    if (numbers.length === 1) numbers = numbers[0]!.split(/(?=(?:\d\d)+$)/);
    const [hour, minute = '00', second, excess] = numbers;
    if (!hour || excess || text.startsWith('-')) return '';
    const seconds = second ?? (this.#hasSeconds && '00');
    const at = (hours: number): string =>
      this.fromIso(`${pad(hours)}:${pad(minute)}${seconds ? `:${pad(seconds)}` : ''}`);

    const hours = Number(hour);
    const letters = lettersOf(text);
    // 14h30 and 14時30分 name only the units.
    if (/^[h時时点分秒]*$/.test(letters)) return at(hours);
    // The locale's words for the times of day are whatever it would write for that time.
    const readings = (hours > 12 ? [hours] : [hours, (hours + 12) % 24]).map(at);
    const local = readings.find((time) => lettersOf(this.format(time)).startsWith(letters));
    if (local) return local;
    if (/^pm?$/.test(letters)) return at(hours < 12 ? hours + 12 : hours);
    return /^am?$/.test(letters) && hours <= 12 ? at(hours % 12) : '';
  }
}
