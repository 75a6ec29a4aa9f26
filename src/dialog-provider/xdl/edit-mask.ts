/** What each letter of a pattern field's edit mask accepts. `L` is a literal. */
const ACCEPTED = new Map([
  ['a', '\\p{L}'],
  ['c', '[\\p{L}\\d]'],
  ['n', '\\d'],
  ['x', '.'],
]);

function escaped(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/**
 * The `pattern` attribute for a mask. It also accepts the text that the field begins with, so that
 * a field which the user has not touched never keeps the dialog from closing.
 */
export function patternOf(editMask: string, literalMask: string, initialText: string): string {
  const places = [...editMask].map(
    (letter, index) => ACCEPTED.get(letter.toLowerCase()) ?? escaped(literalMask[index] ?? ' '),
  );
  return `${places.join('')}|${escaped(initialText)}`;
}
