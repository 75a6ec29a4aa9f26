import { findFaults, type MessageFault } from '../../strings/message-faults.js';
import { findPlurals, formsOf, ordinaryIds, type Plural } from '../i18next/plurals.js';
import type { Edition } from './editions.js';

/** What code asks for by one id: a text, or all the forms of an i18next plural. */
export interface Message {
  readonly file: string;
  readonly line: number;
  /** Of a plural, its `other` form. */
  readonly text: string;
  readonly plural?: Plural;
}

export type PlacedFault = MessageFault & { line: number };

/** In place of a source text, some tools put a key such as `menu.open` or a hash. */
const KEY = /^(?=.+[._].)[\w-]+(\.[\w-]+)*$|^(?=.*\d)[\da-f]{7,}$/;

/** @param reference The default locale's edition, which tells plural forms from ordinary ids. */
export function messagesOf(edition: Edition, reference?: Edition): Map<string, Message> {
  const { file, texts, lines, locale } = edition;
  const messageAt = (id: string): Message => ({
    file,
    line: lines.get(id) ?? 1,
    text: texts.get(id)!.text,
  });
  const messages = new Map([...texts.keys()].map((id) => [id, messageAt(id)]));
  if (!edition.mayHaveSuffixes) return messages;

  const ordinary = reference && ordinaryIds(reference.texts, reference.locale);
  for (const [id, plural] of findPlurals(texts, locale, ordinary)) {
    for (const part of plural.ids) messages.delete(part);
    messages.set(id, { ...messageAt(plural.forms.get('other')!), plural });
  }
  return messages;
}

/** What the editor would flag in a message, and the same for the forms of an i18next plural. */
export function faultsOf(message: Message, edition: Edition, original?: Message): PlacedFault[] {
  const { text, line, plural } = message;
  const referenceText = original && !KEY.test(original.text) ? original.text : undefined;
  const faultsIn = (text: string, line: number): PlacedFault[] =>
    findFaults(text, edition.locale, referenceText).map((fault) => ({ ...fault, line }));
  if (!plural) return faultsIn(text, line);

  const textOf = (id = ''): string => edition.texts.get(id)?.text ?? '';
  const inForms = [...new Set(plural.forms.values())].filter(textOf).flatMap((id) => {
    // A form such as `one` may spell out its number, and any form may show it.
    const mayOmit = id !== plural.forms.get('other');
    return faultsIn(textOf(id), edition.lines.get(id) ?? line).filter((fault) =>
      fault.kind === 'extra-placeholder'
        ? fault.placeholder !== '{{count}}'
        : !(mayOmit && fault.kind.startsWith('missing-')),
    );
  });
  // A translator may single out one number where the default text does not count at all.
  if (original && !original.plural) return inForms;
  const forms = formsOf(edition.locale, plural.type).filter(
    (form) => !textOf(plural.forms.get(form)),
  );
  if (forms.length === 0) return inForms;
  return [...inForms, { kind: 'missing-plural-forms', placeholder: '{{count}}', forms, line }];
}
