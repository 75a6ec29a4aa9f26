import { parse, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';

// The parser gives angle brackets a meaning that ICU does not: in `l'<b>eau</b>` the apostrophe
// would start a quotation. These two noncharacters stand in for them while it runs.
const OPEN = '\ufdd0';
const CLOSE = '\ufdd1';

/**
 * Parses an ICU message, or throws a `SyntaxError` with a `location`. Tags are ordinary text to it.
 * Pass the literals of the result through {@link restoreBrackets}.
 */
export function parseMessage(text: string, locale?: string): MessageFormatElement[] {
  return parse(text.replaceAll('<', OPEN).replaceAll('>', CLOSE), {
    locale: locale ? new Intl.Locale(locale) : undefined,
  });
}

export function restoreBrackets(literal: string): string {
  return literal.replaceAll(OPEN, '<').replaceAll(CLOSE, '>');
}
