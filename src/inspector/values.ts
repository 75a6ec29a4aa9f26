/** Data with more values than this is too much for one field. */
const MAX_JSON_VALUES = 500;

type Data = Record<string, unknown>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Whether this is an array or an object literal, rather than an instance with an identity. */
export function isData(value: unknown): value is Data {
  if (!value || typeof value !== 'object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === Object.prototype || prototype === null;
}

/** `typeof`, with `date` and `array` told apart, and `empty` for `null` and `undefined`. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return 'empty';
  if (value instanceof Date) return 'date';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** An own value. A getter is not run, since it may throw or do work: it stands for itself. */
export function peek(data: object, key: string): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(data, key);
  return descriptor?.get ?? descriptor?.value;
}

/** Compares dates, arrays and object literals by content, and all else by identity. */
export function isSameValue(a: unknown, b: unknown): boolean {
  const met = new Map<object, Set<object>>();
  const pairs = [[a, b]];
  for (const [left, right] of pairs) {
    if (left === right || Object.is(left, right)) continue;
    if (kindOf(left) !== kindOf(right)) return false;
    if (left instanceof Date && Object.is(+left, +(right as Date))) continue;
    if (!isData(left) || !isData(right)) return false;
    // A pair that was met before is part of a cycle.
    const partners = met.get(left) ?? new Set();
    if (partners.has(right)) continue;
    met.set(left, partners.add(right));

    const keys = Object.keys(left);
    if (keys.length !== Object.keys(right).length) return false;
    for (const key of keys) {
      if (!Object.hasOwn(right, key)) return false;
      pairs.push([peek(left, key), peek(right, key)]);
    }
  }
  return true;
}

/** Whether JSON can hold the value without loss, and in a length that can be edited. */
export function isEditableAsJson(value: unknown): boolean {
  const met = new Set<object>();
  const values = [value];
  for (const next of values) {
    if (next === null || ['string', 'boolean'].includes(typeof next) || Number.isFinite(next))
      continue;
    if (!isData(next) || met.has(next)) return false;
    met.add(next);
    const keys = Object.keys(next);
    const hasHoles = Array.isArray(next) && next.length !== keys.length;
    if (hasHoles || values.length + keys.length > MAX_JSON_VALUES) return false;
    values.push(...keys.map((key) => peek(next, key)));
  }
  return true;
}

/** A copy to compare with later, so that a change in place is noticed. Big data is not copied. */
export function snapshot(value: unknown): unknown {
  if (value instanceof Date) return new Date(value);
  return isData(value) && isEditableAsJson(value) ? JSON.parse(JSON.stringify(value)) : value;
}
