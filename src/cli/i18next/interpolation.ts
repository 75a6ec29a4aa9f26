const INTERPOLATION = /(\{\{[^{}]+\}\})/;
const NAME_AND_FORMAT = /^\{\{\s*-?\s*([^,]*?)\s*(?:,\s*(.*?)\s*)?\}\}$/s;
const CURRENCY = /^currency\(\s*(?:currency:\s*)?([A-Z]{3})\s*;?\s*\)$/;
const ICU_TYPES = new Map([
  ['number', 'number'],
  ['datetime', 'date'],
]);

/** Hears of each thing that ICU has no way to say. */
export type OnLoss = (loss: string) => void;

export function hasInterpolation(text: string): boolean {
  return INTERPOLATION.test(text);
}

/** An i18next text as an ICU message, or as a branch of a plural, where `#` has a meaning. */
export function toMessage(text: string, isInPlural: boolean, onLoss: OnLoss): string {
  const pieces = text.split(INTERPOLATION);
  return pieces
    .map((piece, index) => (index % 2 ? toArgument(piece, onLoss) : toLiteral(piece, isInPlural)))
    .join('');
}

function toArgument(interpolation: string, onLoss: OnLoss): string {
  const [, path = '', format = ''] = NAME_AND_FORMAT.exec(interpolation) ?? [];
  const name = path.replace(/[^\p{L}\p{N}_]/gu, '_') || '_';
  if (name !== path) onLoss(`the argument "${path}" is now "${name}"`);

  const currency = CURRENCY.exec(format)?.[1];
  if (currency) return `{${name}, number, ::currency/${currency}}`;
  const type = ICU_TYPES.get(format.replace(/\s*\(.*/s, ''));
  if (format && !ICU_TYPES.has(format)) onLoss(`the format "${format}" is left out`);
  return type ? `{${name}, ${type}}` : `{${name}}`;
}

/** Quotes what ICU would take for syntax. An apostrophe that is harmless stays single. */
function toLiteral(text: string, isInPlural: boolean): string {
  const syntax = isInPlural ? '{}#' : '{}';
  const special = new RegExp(`[${syntax}][${syntax}']*|'{2,}|'(?=[${syntax}<>]|$)`, 'g');
  return text.replace(special, (run) => {
    const doubled = run.replaceAll("'", "''");
    return run.startsWith("'") ? doubled : `'${doubled}'`;
  });
}
