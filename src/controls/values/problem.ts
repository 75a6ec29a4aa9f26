/** Why a value is not valid. */
export interface Problem {
  flag: keyof ValidityStateFlags;
  textId: string;
  args?: Record<string, string>;
}

/** Compares numbers, or ISO dates and times, which sort as text. */
export function rangeProblem<T extends number | string>(
  value: T,
  { min, max }: { min: T | null; max: T | null },
  format: (bound: T) => string,
): Problem | undefined {
  const isNumber = typeof value === 'number';
  if (min !== null && value < min) {
    const textId = isNumber ? 'ml.invalid.min' : 'ml.invalid.earliest';
    return { flag: 'rangeUnderflow', textId, args: { min: format(min) } };
  }
  if (max !== null && value > max) {
    const textId = isNumber ? 'ml.invalid.max' : 'ml.invalid.latest';
    return { flag: 'rangeOverflow', textId, args: { max: format(max) } };
  }
  return undefined;
}
