const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';
/** Translations from English run about this much longer. */
const GROWTH = 0.4;

/** Tags, character references, braces, and runs of letters. */
const TOKEN = /<\/?[a-z][^<>]*>|&#?\w+;|[{}]|\p{L}+/giu;

function accent(word: string): string {
  return [...word].map((letter) => ACCENTED[PLAIN.indexOf(letter)] ?? letter).join('');
}

function reverse(word: string): string {
  return `\u200f\u202e${word}\u202c\u200f`;
}

/** Makes a text look foreign, and leaves its markup and ICU syntax working. */
export function disguise(text: string, locale: string): string {
  const isMirrored = locale === 'ar-XB';
  let depth = 0;
  let letters = 0;
  const disguised = text.replace(TOKEN, (token) => {
    if (token === '{') depth++;
    else if (token === '}') depth--;
    // Syntax and text alternate: `text {syntax {text}}`.
    else if (depth % 2 === 0 && !/^[<&]/.test(token)) {
      letters += token.length;
      return isMirrored ? reverse(token) : accent(token);
    }
    return token;
  });
  if (isMirrored || !text) return disguised;
  // The brackets show where a text is cut off or pieced together.
  return `[${disguised} ${'·'.repeat(Math.ceil(letters * GROWTH))}]`;
}
