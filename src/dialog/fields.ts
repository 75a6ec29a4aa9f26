/** A dialog's values by control name. */
export type DialogValues = Record<string, unknown>;

/** What is used of a native or form-associated control. A custom one may lack any of it. */
export interface Field extends HTMLElement {
  name?: string;
  type?: string;
  value?: unknown;
  checked?: boolean;
  defaultHandlerEvent?: string;
  validity?: ValidityState;
  checkValidity?(): boolean;
  reportValidity?(): boolean;
  setCustomValidity?(message: string): void;
  /** The kit's controls show their error without taking the focus. */
  showError?(): void;
}

export const BUTTON_TYPE = /^(button|submit|reset|image)$/;

export function isField(element: Field): boolean {
  const isControl =
    element.matches('input, select, textarea') ||
    !!(element.constructor as { formAssociated?: boolean }).formAssociated;
  return (
    isControl && !BUTTON_TYPE.test(element.type ?? '') && element.defaultHandlerEvent !== 'click'
  );
}

export function nameOf(element: Field): string {
  return (typeof element.name === 'string' && element.name) || (element.getAttribute('name') ?? '');
}

function isCheckbox(field: Field): boolean {
  return field.type ? field.type === 'checkbox' : typeof field.checked === 'boolean';
}

function valueOf(field: Field): unknown {
  if (isCheckbox(field)) return field.checked;
  if (field instanceof HTMLSelectElement && field.multiple) {
    return [...field.selectedOptions].map((option) => option.value);
  }
  if (field instanceof HTMLInputElement) {
    if (field.type === 'file') return [...(field.files ?? [])];
    if (/^(number|range)$/.test(field.type)) return field.value ? field.valueAsNumber : null;
  }
  return field.value;
}

function byName(fields: Field[]): [string, [Field, ...Field[]]][] {
  const groups = new Map<string, [Field, ...Field[]]>();
  for (const field of fields) {
    const name = nameOf(field);
    const group = groups.get(name);
    if (group) group.push(field);
    else if (name) groups.set(name, [field]);
  }
  return [...groups];
}

export function readValues(fields: Field[]): DialogValues {
  return Object.fromEntries(
    byName(fields).map(([name, group]) => {
      const checked = group.filter((field) => field.checked).map((field) => field.value);
      if (group.some((field) => field.type === 'radio')) return [name, checked[0] ?? null];
      if (group.length === 1) return [name, valueOf(group[0])];
      return [name, isCheckbox(group[0]) ? checked : group.map(valueOf)];
    }),
  );
}

/** The reverse of {@link readValues}. Controls that `values` does not name keep theirs. */
export function writeValues(fields: Field[], values: DialogValues): void {
  for (const [name, group] of byName(fields)) {
    if (!Object.hasOwn(values, name)) continue;
    const value = values[name];
    const list = [value].flat();
    const isListed = (option: { value?: unknown }): boolean =>
      list.map(String).includes(String(option.value));

    for (const [index, field] of group.entries()) {
      if (isCheckbox(field) && group.length === 1) field.checked = !!value;
      else if (isCheckbox(field) || field.type === 'radio') field.checked = isListed(field);
      else if (field instanceof HTMLSelectElement) {
        for (const option of field.options) option.selected = isListed(option);
      } else if (field.type !== 'file')
        field.value = (group.length > 1 ? list[index] : value) ?? null;
    }
  }
}

/** Has every invalid field show its error, and the first one take the focus. */
export function validate(fields: Field[]): boolean {
  const isValid = (field: Field): boolean => field.checkValidity?.() ?? !field.matches(':invalid');
  const invalid = fields.filter((field) => !isValid(field));
  for (const field of invalid) field.showError?.();
  const [first] = invalid;
  first?.focus();
  first?.reportValidity?.();
  return !first;
}
