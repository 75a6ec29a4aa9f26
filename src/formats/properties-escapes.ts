const CONTROLS: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const LETTERS = new Map(Object.entries(CONTROLS).map(([letter, control]) => [control, letter]));

/**
 * Undoes the backslash escapes of a `.properties` key or value.
 * @param onMalformed Gives the text for a `\u` without four hex digits, or throws.
 */
export function unescapeProperty(raw: string, onMalformed: (escape: string) => string): string {
  return raw.replace(/\\(u[\da-fA-F]{0,4}|[^]?)/g, (escape, code: string) => {
    if (!code.startsWith('u')) return CONTROLS[code] ?? code;
    return code.length < 5 ? onMalformed(escape) : String.fromCharCode(parseInt(code.slice(1), 16));
  });
}

/** @param asciiOnly Whether to write all else as `\uXXXX`, which Java before 9 needs. */
export function escapeValue(text: string, asciiOnly = false): string {
  const unsafe = asciiOnly ? /[^ -~]/g : /[\p{Cc}\p{Cs}\uFEFF]/gu;
  return text.replace(/\\|^ /g, '\\$&').replace(unsafe, (character) => {
    const hex = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `\\${LETTERS.get(character) ?? `u${hex}`}`;
  });
}

export function escapeKey(key: string, asciiOnly = false): string {
  return escapeValue(key, asciiOnly).replace(/(?<!^\\) |[=:]|^[#!]/g, '\\$&');
}
