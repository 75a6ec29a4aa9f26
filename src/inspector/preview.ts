import { isData, peek } from './values.js';

const MAX_ENTRIES = 5;

function classNameOf(value: object): string {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype?.constructor?.name || 'Object';
}

/** A value in a word, without looking into it. */
function brief(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `ƒ ${value.name}()`;
  if (!value || typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toJSON() ?? String(value);
  if (value instanceof RegExp || value instanceof URL || value instanceof Error)
    return String(value);
  if (Array.isArray(value)) return `Array(${value.length})`;
  if (value instanceof Map || value instanceof Set) return `${classNameOf(value)}(${value.size})`;
  return isData(value) ? '{…}' : classNameOf(value);
}

/** Any value in one short line, one level deep, as a console would show it. */
export function preview(value: unknown): string {
  if (!value || typeof value !== 'object' || value instanceof Date) return brief(value);
  const keys = Object.keys(value);
  const isArray = Array.isArray(value);
  const entries = keys.slice(0, MAX_ENTRIES).map((key) => {
    const entry = peek(value, key);
    const text = entry === value ? '↺' : brief(entry);
    return isArray ? text : `${key}: ${text}`;
  });
  if (keys.length > MAX_ENTRIES) entries.push('…');

  if (isArray) return `${brief(value)} [${entries.join(', ')}]`;
  if (isData(value)) return `{ ${entries.join(', ')} }`;
  return entries.length ? `${brief(value)} { ${entries.join(', ')} }` : brief(value);
}
