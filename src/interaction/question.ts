import type { MessageArgs } from '../text/message.js';

/** A dialog as data. Each of its texts is an id or, if no text has that id, a literal. */
export interface Question {
  context?: string;
  heading?: string;
  lines: string[];
  args?: MessageArgs;
  details?: Detail[];
  /** What was wrong with the previous answer. */
  warning?: string;
  fields?: Field[];
  choices: Choice[];
  /** The continuation that Escape picks. */
  escape: string;
}

/** A labelled value from the request. It is never looked up or read as markup. */
export interface Detail {
  label: string;
  value: string | Date;
}

export interface Field {
  name: string;
  label: string;
  autocomplete: 'username' | 'current-password' | 'new-password' | 'off';
  value?: string;
  isRequired?: boolean;
  /** The name of the field whose value this one must repeat. */
  repeats?: string;
}

export interface Choice {
  continuation: string;
  label: string;
  /** It is what Enter picks, and the only choice that gives back the fields. */
  isDefault?: boolean;
}

export interface Fault {
  field: Field;
  text: string;
}

export type FieldValues = Record<string, string>;

/** The first field whose value cannot be accepted, and why. */
export function findFault(fields: Field[], values: FieldValues): Fault | undefined {
  for (const field of fields) {
    const value = values[field.name];
    if (field.isRequired && !value) return { field, text: 'ml.login.required' };
    if (field.repeats && value !== values[field.repeats]) {
      return { field, text: 'ml.login.mismatch' };
    }
  }
  return undefined;
}
