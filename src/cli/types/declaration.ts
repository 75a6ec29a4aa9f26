import { TYPE } from '@formatjs/icu-messageformat-parser';
import type { Catalog } from '../../formats/catalog.js';
import { parseMessage } from '../../strings/icu.js';
import { argumentsOf, type MessageArgument } from '../../strings/message-arguments.js';

const ANY_VALUE = ['string', 'number', 'bigint', 'boolean', 'Date'];
const NUMBER = ['number', 'bigint'];
const MOMENT = ['string', 'number', 'Date'];
const VALUE_TYPES = new Map<TYPE, string[]>([
  [TYPE.number, NUMBER],
  [TYPE.plural, ['number']],
  [TYPE.date, MOMENT],
  [TYPE.time, MOMENT],
  [TYPE.select, ['string', 'number', 'boolean']],
]);

/** A declaration file that fills in `MlTexts`. */
export function declarationOf(texts: Catalog['texts']): string {
  const members = [...texts].map(
    ([id, { text }]) => `    ${JSON.stringify(id)}: ${parametersOf(text)};\n`,
  );
  return `// Written by "ml-elements types". Run that again instead of editing this file.
export {};

declare global {
  interface MlTexts {
${members.join('')}  }
}
`;
}

function parametersOf(text: string): string {
  // An argument that is used twice has to suit both uses.
  const types = new Map<string, string[]>();
  for (const { value: name, type } of usesIn(text)) {
    const suitable = VALUE_TYPES.get(type) ?? ANY_VALUE;
    types.set(name, types.get(name)?.filter((known) => suitable.includes(known)) ?? suitable);
  }
  if (types.size === 0) return '[args?: Record<string, never>]';
  const fields = [...types].map(([name, union]) => `${JSON.stringify(name)}: ${union.join(' | ')}`);
  return `[args: { ${fields.join('; ')} }]`;
}

/** What is no ICU message can still be shown without arguments. */
function usesIn(text: string): MessageArgument[] {
  try {
    return argumentsOf(parseMessage(text, 'en'));
  } catch {
    return [];
  }
}
