// A handler that was ported from LibreOffice may keep its spellings: `DisplayName`,
// `AMBIGUOUS_VALUE`, `ObtainedValue`. This file reads them, so that the rest knows only one form.
import { IllegalArgumentError } from '../errors.js';
import {
  PropertyLineElement,
  type ControlType,
  type LineDescriptor,
  type Property,
  type PropertyState,
} from './property-handler.js';

type Fields = Record<string, unknown>;
export type Outcome = 'cancelled' | 'success' | 'obtained' | 'pending';

// These two are in the order of LibreOffice's enumerations.
const STATES: PropertyState[] = ['direct', 'default', 'ambiguous'];
const OUTCOMES: Outcome[] = ['cancelled', 'success', 'obtained', 'pending'];
const STEM_LENGTH = 6;
const CONTROL_TYPES: Record<ControlType, RegExp> = {
  text: /^(text|textfield|string)$/,
  multiline: /^(multiline|textarea)/,
  number: /^(number|numeric)/,
  check: /^(check|boolean)/,
  list: /^(list|select)/,
  combo: /^combo/,
  color: /^colou?r/,
  date: /^date(field)?$/,
  time: /^time(field)?$/,
};
const LINE_ELEMENTS: [RegExp, number][] = [
  [/^(input|control)/, PropertyLineElement.InputControl],
  [/^primary/, PropertyLineElement.PrimaryButton],
  [/^secondary/, PropertyLineElement.SecondaryButton],
  [/^all$/, PropertyLineElement.All],
];

function lettersOf(word: unknown): string {
  return typeof word === 'string' ? word.toLowerCase().replace(/[^a-z]/g, '') : '';
}

/** The fields of an object, with the first letter of each name in lower case. */
function fieldsOf(source: unknown): Fields {
  if (!source || typeof source !== 'object') return {};
  const uncapitalize = (key: string): string => key.charAt(0).toLowerCase() + key.slice(1);
  return Object.fromEntries(
    Object.entries(source).map(([key, value]) => [uncapitalize(key), value]),
  );
}

/** The member at a position, or the one that a word begins like: `canceled`, `DIRECT_VALUE`. */
function memberOf<T extends string>(members: T[], given: unknown): T | undefined {
  if (typeof given === 'number') return members[given];
  return members.find((member) => lettersOf(given).startsWith(member.slice(0, STEM_LENGTH)));
}

export function readProperty(given: unknown): Property {
  if (typeof given === 'string') return { name: given };
  const { name, type, readOnly, readonly } = fieldsOf(given);
  if (typeof name !== 'string') {
    throw new IllegalArgumentError('getSupportedProperties() gave a property without a name');
  }
  return {
    name,
    type: typeof type === 'string' ? type.toLowerCase() : undefined,
    readOnly: !!(readOnly ?? readonly),
  };
}

export function readNames(given: Iterable<unknown> | null | undefined): string[] {
  const entries = typeof given === 'string' ? [given] : [...(given ?? [])];
  return entries.map((entry) => readProperty(entry).name);
}

export function readDescriptor(given: unknown): LineDescriptor {
  const fields = fieldsOf(given);
  return {
    label: fields.displayName ?? fields.name,
    labelId: fields.displayNameId ?? fields.nameId,
    help: fields.helpText,
    indent: fields.indentLevel,
    readOnly: fields.readonly,
    primaryButton: fields.hasPrimaryButton,
    secondaryButton: fields.hasSecondaryButton,
    ...fields,
  } as LineDescriptor;
}

export function readState(given: unknown): PropertyState | undefined {
  return memberOf(STATES, given);
}

export function readChangedName(change: unknown): string | undefined {
  if (typeof change === 'string') return change;
  const { propertyName, name = propertyName } = fieldsOf(change);
  return typeof name === 'string' ? name : undefined;
}

export function readSelection(given: unknown): { outcome: Outcome; value?: unknown } {
  if (given === undefined || given === null) return { outcome: 'cancelled' };
  const fields = fieldsOf(given);
  const valueKey = ['value', 'data', 'outData'].find((key) => key in fields);
  const outcome = memberOf(OUTCOMES, fields.result ?? (valueKey ? 'obtained' : given));
  if (!outcome || (outcome === 'obtained' && !valueKey)) {
    throw new IllegalArgumentError(
      "onInteractivePropertySelection() must give 'cancelled', 'success', 'pending' or " +
        "{ result: 'obtained-value', value }",
    );
  }
  return { outcome, value: valueKey && fields[valueKey] };
}

export function findControlType(given: unknown): ControlType | undefined {
  const types = Object.keys(CONTROL_TYPES) as ControlType[];
  return types.find((type) => CONTROL_TYPES[type].test(lettersOf(given)));
}

export function readControlType(given: string): ControlType {
  const type = findControlType(given);
  if (type) return type;
  const known = Object.keys(CONTROL_TYPES).join(', ');
  throw new IllegalArgumentError(`"${given}" is not among the control types ${known}`);
}

/** Flags, a name such as `primary`, or a list of these, as flags. */
export function readLineElements(given: unknown): number {
  if (typeof given === 'number') return given;
  if (Array.isArray(given)) {
    return given.reduce((flags: number, element) => flags | readLineElements(element), 0);
  }
  const flags = LINE_ELEMENTS.find(([pattern]) => pattern.test(lettersOf(given)))?.[1];
  if (!flags) throw new IllegalArgumentError(`"${String(given)}" is not an element of a line`);
  return flags;
}
