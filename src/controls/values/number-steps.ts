import { tidy } from './numbers.js';

/** The allowed numbers: from `min` to `max`, in steps that count from `min`, else from zero. */
export interface NumberRange {
  min: number | null;
  max: number | null;
  step: number;
}

/** How many steps lie between the first allowed number and `value`. */
function positionOf(value: number, { min, step }: NumberRange): number {
  const position = (value - (min ?? 0)) / step;
  const noise = 1e-9 + Math.abs(position) * 1e-15;
  return Math.abs(position - Math.round(position)) < noise ? Math.round(position) : position;
}

const decimalsOf = (number: number): number => {
  const [digits = '', exponent] = tidy(number).toExponential().split('e');
  return (digits.split('.')[1]?.length ?? 0) - Number(exponent);
};

/** Adds without the noise of binary fractions: the sum has no more decimals than its terms. */
function add(start: number, count: number, step: number): number {
  const decimals = Math.min(Math.max(decimalsOf(start), decimalsOf(step), 0), 100);
  return Number((start + count * step).toFixed(decimals));
}

export function isOnStep(value: number, range: NumberRange): boolean {
  return Number.isInteger(positionOf(value, range));
}

/** The allowed number that lies `count` steps above `value`, or below if that is negative. */
export function stepFrom(value: number, count: number, range: NumberRange): number {
  const { min, max, step } = range;
  const start = (count > 0 ? Math.floor : Math.ceil)(positionOf(value, range));
  const last = max === null ? Infinity : Math.floor(positionOf(max, range));
  const position = Math.max(Math.min(start + count, last), min === null ? -Infinity : 0);
  return add(min ?? 0, position, step);
}

/** Like {@link stepFrom}, where every number in the range is allowed. */
export function moveFrom(value: number, count: number, { min, max, step }: NumberRange): number {
  const moved = Number.isFinite(count) ? add(value, count, step) : count;
  return Math.max(Math.min(moved, max ?? Infinity), min ?? -Infinity);
}
