/** A value from code or from an attribute, as text. */
export function toText(given: unknown): string {
  return String((given as string | null | undefined) ?? '');
}

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Unicode keeps each script's digits together, in runs of ten that begin with zero. */
function toAsciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0)!;
  let start = codePoint;
  while (isDigit(start - 1)) start--;
  return String((codePoint - start) % 10);
}

/** Evens out what keyboards differ in: digits, widths, dashes, spaces and invisible marks. */
export function normalizeTyped(text: string): string {
  return text
    .replace(/[\uff01-\uffee]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, toAsciiDigit)
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .replaceAll('’', "'")
    .replaceAll('٪', '%')
    .trim();
}

/** For comparing what is typed with a label, whatever its case and accents. */
export function foldForSearch(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}
