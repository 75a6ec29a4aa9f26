// Catalogs come with the placeholders of other tools. They are not broken ICU.

const ICU_CHOICE = /\{\s*[\p{L}\p{N}_]+\s*,\s*(plural|select|selectordinal)\s*,/u;

const MUSTACHE = /\{\{-?\s*([^\s{},]+)(?:[\s,][^{}]*)?\}\}/g;
/** A plain `${price}` may well be a dollar sign and an ICU argument. */
const EXPRESSION = /\$\{(?!\s*\w+\s*(?:\}|,\s*number))[^{}]*\}/g;
const JAVA_CHOICE = /\{\s*(\d+)\s*,\s*choice\s*,(?:[^{}]|\{[^{}]*\})*\}/g;
const DOTTED_NAME = /\{\w+(?:[.-]\w+)+\}/g;
const PRINTF = /%%|%(?:(\d+)\$)?(?:\.\d+)?l{0,2}([sdf@])(?![a-z_]*%(?![\dsdf@]))/g;

/** Each gives the placeholders of one tool in a text, spelled so that equal ones compare equal. */
const STYLES: ((text: string) => string[])[] = [
  (text) => (ICU_CHOICE.test(text) ? [] : [...text.matchAll(MUSTACHE)].map((m) => `{{${m[1]}}}`)),
  (text) => text.match(/\$[a-z]\w*\$/gi)?.map((name) => name.toUpperCase()) ?? [],
  (text) => text.match(/%[a-z]\w+%(?![\dsdf@])/gi) ?? [],
  (text) =>
    [...text.matchAll(PRINTF)]
      .filter(([whole]) => whole !== '%%')
      .map(([, position, type], index) => `%${position ?? index + 1}$${type}`),
];

/** The placeholders of both texts, in those styles that the reference uses. */
export function foreignPlaceholders(text: string, reference: string): [string[], string[]] {
  const styles = STYLES.filter((style) => style(reference).length > 0);
  return [styles.flatMap((style) => style(text)), styles.flatMap((style) => style(reference))];
}

/** Blanks out what the ICU parser would trip over. Offsets stay as they are. */
export function maskForeignSyntax(text: string): string {
  const blank = (match: string): string => ' '.repeat(match.length);
  // In `other {{name}}` the double braces are ICU's own.
  if (ICU_CHOICE.test(text)) return text;
  return text
    .replace(MUSTACHE, blank)
    .replace(JAVA_CHOICE, (match, index: string) => `{${index}}`.padEnd(match.length))
    .replace(EXPRESSION, blank)
    .replace(DOTTED_NAME, blank);
}
