import type { Detail } from './question.js';

const URL_CREDENTIALS = /(?<=\/\/)[^/?#\s]*@/g;
/** These could make `gpj.exe` read as `exe.jpg`. */
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** The named values in an object, a `Map`, or a list of UNO's `{ Name, Value }`. */
function entriesOf(source: unknown): [unknown, unknown][] {
  if (source instanceof Map) return [...(source as Map<unknown, unknown>)];
  if (!Array.isArray(source)) return isObject(source) ? Object.entries(source) : [];
  return source.filter(isObject).map((item) => [item.Name ?? item.name, item.Value ?? item.value]);
}

function toDate(value: unknown): Date {
  if (value instanceof Date || typeof value === 'number') return new Date(value);
  if (isObject(value))
    return new Date(Number(value.Year), Number(value.Month) - 1, Number(value.Day));
  // A day without a time is a local one, or it would shift with the zone.
  return new Date(textOf(value).replace(/^\d{4}-\d\d-\d\d$/, '$&T00:00'));
}

/** Reads the fields of a request. `ServerName` and `serverName` are the same field. */
export class RequestFields {
  readonly all: Map<string, unknown>;

  /** A later source wins over an earlier one. */
  constructor(...sources: unknown[]) {
    const entries = sources.flatMap(entriesOf);
    this.all = new Map(entries.map(([name, value]) => [String(name).toLowerCase(), value]));
  }

  /** The value of the first of these fields that is filled in. */
  get(...names: string[]): unknown {
    const values = names.map((name) => this.all.get(name.toLowerCase()));
    return values.find((value) => value !== undefined && value !== null && value !== '');
  }

  text(...names: string[]): string {
    return textOf(this.get(...names));
  }

  list(...names: string[]): unknown[] {
    return [this.get(...names) ?? []].flat();
  }

  /** The name of an enumeration's value, which may be given by its position. */
  constant(name: string, constants: readonly string[]): string {
    const value = this.get(name);
    const known = typeof value === 'number' ? constants[value] : undefined;
    return (
      known ??
      textOf(value)
        .replace(/^.*[.:]/, '')
        .toUpperCase()
    );
  }

  /** A `Date`, a timestamp, an ISO string or UNO's `DateTime`. Anything else stays text. */
  date(...names: string[]): Date | string {
    const value = this.get(...names);
    const date = toDate(value);
    return Number.isNaN(date.getTime()) ? textOf(value) : date;
  }

  /** Bytes as pairs of hex digits. Anything else stays text. */
  hex(...names: string[]): string {
    const value = this.get(...names);
    if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return textOf(value);
    const bytes = [...Uint8Array.from(value as number[])];
    return bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(':');
  }
}

export function textOf(value: unknown): string {
  if (value instanceof Error) return value.message;
  const isText = typeof value === 'string' || typeof value === 'number' || value instanceof URL;
  return isText ? String(value) : '';
}

/** A detail for each value that is not empty. The keys are the ends of `ml.detail.` ids. */
export function detailsOf(values: Record<string, string | Date>): Detail[] {
  return Object.entries(values)
    .filter(([, value]) => value)
    .map(([name, value]) => ({
      label: `ml.detail.${name}`,
      value:
        typeof value === 'string'
          ? value.replace(URL_CREDENTIALS, '').replace(DIRECTION_CONTROLS, '')
          : value,
    }));
}
