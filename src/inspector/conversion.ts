// What the inspector does for a handler that does not describe or convert a property itself.
import { PropertyVetoError } from '../errors.js';
import { preview } from './preview.js';
import type { ControlType, ControlValueType } from './property-handler.js';
import { findControlType } from './spellings.js';
import { isEditableAsJson, kindOf } from './values.js';

const DAY = 86_400_000;
const SIMPLE_KINDS = ['empty', 'string', 'number', 'boolean', 'bigint', 'date'];

/** Whether the value survives the way into a control and back. */
export function isEditable(value: unknown): boolean {
  return SIMPLE_KINDS.includes(kindOf(value)) || isEditableAsJson(value);
}

/** A number field has no `NaN`, `Infinity` or exponent, and would show `1e-25` as 0. */
const fitsNumberField = (number: number): boolean => /^-?[\d.]+$/.test(String(number));

export function controlTypeFor(value: unknown, declaredType?: string): ControlType {
  if (typeof value === 'number' && !fitsNumberField(value)) return 'text';
  const type = findControlType(declaredType) ?? findControlType(kindOf(value)) ?? 'text';
  return type === 'text' && typeof value === 'string' && value.includes('\n') ? 'multiline' : type;
}

/** `new Date('2030-05-01')` means that day everywhere. Any other date is in the user's zone. */
const isWholeDay = (date: Date): boolean => +date % DAY === 0;

function dayOf(date: Date): string {
  if (Number.isNaN(+date)) return '';
  const offset = isWholeDay(date) ? 0 : date.getTimezoneOffset() * 60_000;
  return new Date(+date - offset).toISOString().split('T')[0]!;
}

function moveToDay(date: Date, day: string): Date {
  const utc = new Date(day);
  if (Number.isNaN(+utc)) throw new PropertyVetoError('ml.inspector.needsDate');
  if (Number.isNaN(+date) || isWholeDay(date)) return utc;
  const moved = new Date(date);
  moved.setFullYear(utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate());
  return moved;
}

function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return dayOf(value);
  return isEditableAsJson(value) ? JSON.stringify(value) : preview(value);
}

export function toControlValue(value: unknown, type: ControlValueType): unknown {
  if (type === 'string') return toText(value);
  if (type === 'boolean') return !!value;
  if (type === 'number') return toText(value) === '' ? null : Number(value);
  if (type === 'array') return Array.isArray(value) ? value.map(toText) : [];
  return value;
}

function parseNumber(text: string): number {
  const number = text.trim() ? Number(text) : NaN;
  if (Number.isNaN(number)) throw new PropertyVetoError('ml.inspector.needsNumber');
  return number;
}

function parseBigInt(text: string): bigint {
  if (!/^\s*[-+]?\d+\s*$/.test(text)) throw new PropertyVetoError('ml.inspector.needsNumber');
  return BigInt(text);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new PropertyVetoError('ml.inspector.needsJson', { cause });
  }
}

/** Gives a control's value the type of the value that it replaces. */
export function toPropertyValue(controlValue: unknown, current: unknown): unknown {
  if (!isEditable(current)) throw new PropertyVetoError('ml.inspector.readOnly');
  if (typeof current === 'string') return toText(controlValue);
  if (typeof controlValue !== 'string' || kindOf(current) === 'empty') return controlValue;
  if (typeof current === 'number') return parseNumber(controlValue);
  if (typeof current === 'bigint') return parseBigInt(controlValue);
  if (current instanceof Date) return moveToDay(current, controlValue);
  return parseJson(controlValue);
}
