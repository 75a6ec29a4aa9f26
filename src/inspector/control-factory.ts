import { IllegalArgumentError } from '../errors.js';
import type { ControlOptions, ControlType, ControlValueType } from './property-handler.js';
import type { Controls } from './property-line.js';
import { readControlType } from './spellings.js';

/** What the inspector reads and writes on a control, as far as the control has it. */
export type ControlElement = HTMLElement & {
  type?: string;
  value?: unknown;
  checked?: boolean;
  indeterminate?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  placeholder?: string;
  placeholderId?: string;
  hint?: string;
  validity?: ValidityState;
  reportValidity?(): boolean;
  formResetCallback?(): void;
};

const RECIPES: Record<ControlType, [tag: string, options?: ControlOptions]> = {
  text: ['ml-text-field', { autocomplete: 'off' }],
  multiline: ['ml-text-field', { multiline: true }],
  number: ['ml-number-field'],
  check: ['ml-checkbox'],
  list: ['ml-select'],
  combo: ['ml-combobox'],
  color: ['input', { type: 'color' }],
  date: ['ml-date-field'],
  time: ['ml-time-field'],
};

export function isKitControl(element: Element): boolean {
  return element.localName.startsWith('ml-');
}

export const controls: Controls = {
  createPropertyControl(type, options = {}) {
    const [tag, preset] = RECIPES[readControlType(type)];
    const given = typeof options === 'boolean' ? { readOnly: options } : options;
    return Object.assign(document.createElement(tag), preset, given);
  },

  valueTypeOf(control: ControlElement): ControlValueType {
    if (!(control instanceof Element))
      throw new IllegalArgumentError('The control of a line must be a control type or an element');
    if (!isKitControl(control) && !control.matches('input, select, textarea')) return 'any';
    if (control.type === 'checkbox') return 'boolean';
    if (control.type === 'number' || control.type === 'range') return 'number';
    return control.type === 'select-multiple' && isKitControl(control) ? 'array' : 'string';
  },
};
