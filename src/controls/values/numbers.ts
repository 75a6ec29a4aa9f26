import { toText } from './typed-text.js';

/** A finite number, or `null`. */
export function toNumber(given: unknown): number | null {
  const number = Number(toText(given).trim() || NaN);
  return Number.isFinite(number) ? number : null;
}

/** Takes off the noise that binary fractions leave, as in 0.1 + 0.2. */
export function tidy(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(15));
}
