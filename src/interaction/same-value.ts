/** Deeper than any request's data, so this only ends a cycle. */
const MAX_DEPTH = 8;

function isData(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  return isPlain || Array.isArray(value) || value instanceof Uint8Array;
}

/** Compares data by content, in any order of keys, and everything else by identity. */
export function isSameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (a instanceof URL && b instanceof URL) return a.href === b.href;
  if (!isData(a) || !isData(b) || depth > MAX_DEPTH) return false;
  return Object.keys({ ...a, ...b }).every((key) => isSameValue(a[key], b[key], depth + 1));
}
