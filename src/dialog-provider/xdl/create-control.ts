import type { LitElement } from 'lit';
import { allowedImage, allowedLink } from '../dialog-url.js';
import type { Control, ControlKind } from './description.js';
import type { DialogStrings } from './dialog-strings.js';
import { patternOf } from './edit-mask.js';
import type { XdlElements } from './elements/index.js';

export interface BuildContext {
  strings: DialogStrings;
  /** Of the dialog file. */
  url: URL;
}

export interface ControlElement extends LitElement {
  label?: string;
  labelId?: string;
  hint?: string;
}

type Elements = HTMLElementTagNameMap & XdlElements;
type Factory = (control: Control, context: BuildContext) => ControlElement;

const MAX_DECIMALS = 18;
const CURRENCIES = new Map(Object.entries({ $: 'USD', '€': 'EUR', '£': 'GBP', '¥': 'JPY' }));

/** An element with those of the properties that are not `undefined`. */
function create<Tag extends keyof Elements>(
  tag: Tag,
  properties: Partial<Record<keyof Elements[Tag], unknown>> = {},
): Elements[Tag] {
  const given = Object.entries(properties).filter(([, value]) => value !== undefined);
  return Object.assign(document.createElement(tag) as Elements[Tag], Object.fromEntries(given));
}

function withText<Field extends { value: unknown }>(
  field: Field,
  { text = '' }: Control,
  { strings }: BuildContext,
): Field {
  strings.bind(field, 'value', () => strings.resolve(text));
  return field;
}

const button: Factory = (control, { url }) => {
  const { buttonType, isDefault, isToggle, checked } = control;
  const element = create('ml-button', { primary: isDefault, toggle: isToggle });
  if (buttonType === 'ok' || buttonType === 'cancel') element.dataset.dialog = buttonType;
  element.toggleAttribute('data-default', !!isDefault);
  if (isToggle) {
    element.pressed = checked === true;
    // To LibreOffice, and so to a ported macro, a toggle button is checked like a box.
    Object.defineProperty(element, 'checked', {
      get: () => element.pressed,
      set: (isChecked: boolean) => (element.pressed = isChecked),
    });
  }
  const src = allowedImage(control.imageUrl, url);
  if (src) element.append(create('img', { src, alt: '' }));
  return element;
};

const textField: Factory = (control, context) => {
  const { editMask, literalMask = '', isStrict, text = '' } = control;
  const field = create('ml-text-field', {
    type: control.isPassword ? 'password' : 'text',
    multiline: control.isMultiLine && !control.isPassword,
    maxLength: control.maxLength || undefined,
    placeholder: literalMask || undefined,
    pattern: isStrict && editMask ? patternOf(editMask, literalMask, text) : undefined,
  });
  return withText(field, control, context);
};

const numberField: Factory = (control, context) => {
  const { value, min, max, increment, numberFormat: format } = control;
  if (!format || (value === undefined && control.text)) return textField(control, context);
  const { decimals, currencySymbol: symbol = '' } = format;
  const field = create('ml-number-field', {
    decimals: decimals && Math.min(Math.max(decimals, 0), MAX_DECIMALS),
    currency: /^[A-Z]{3}$/.test(symbol) ? symbol : CURRENCIES.get(symbol),
    percent: format.isPercent,
    increment,
    formatOptions: { useGrouping: format.hasGrouping },
    min,
    max,
    value,
  });
  field.toggleAttribute('data-no-spin', !control.hasSpinButtons);
  return field;
};

/** Keeps a list's items in the current locale, and its choice on the same item. */
function withItems(
  list: Elements['ml-select'] | Elements['ml-combobox'],
  { items = [] }: Control,
  { strings }: BuildContext,
): void {
  let shown: string[] | undefined;
  strings.watch(() => {
    const before = shown;
    const texts = items.map((item) => strings.resolve(item));
    const isReplaced = before && list.items !== before;
    if (isReplaced || before?.every((text, index) => text === texts[index])) return;

    const { value } = list;
    const translate = (text: string): string => texts[before?.indexOf(text) ?? -1] ?? text;
    list.items = shown = texts;
    if (before && value.length) {
      Object.assign(list, {
        value: Array.isArray(value) ? value.map(translate) : translate(value),
      });
    }
  });
}

const listBox: Factory = (control, context) => {
  const { selected = [], isDropDown, selectionMode } = control;
  const multiple = selectionMode === 'multiple' && !isDropDown;
  const list = create('ml-select', { listbox: !isDropDown, multiple });
  withItems(list, control, context);
  if (multiple) list.value = selected.map((index) => list.items![index] as string);
  else list.selectedIndex = selected.at(-1) ?? -1;
  return list;
};

const comboBox: Factory = (control, context) => {
  const box = withText(create('ml-combobox'), control, context);
  withItems(box, control, context);
  return box;
};

const FACTORIES: Record<ControlKind, Factory> = {
  button,
  checkbox: ({ checked }) =>
    create('ml-checkbox', { defaultChecked: checked === true, indeterminate: checked === 'mixed' }),
  radio: ({ name, checked }) => create('ml-radio', { value: name, defaultChecked: checked }),
  textfield: textField,
  patternfield: textField,
  numericfield: numberField,
  currencyfield: numberField,
  formattedfield: numberField,
  datefield: ({ value, min, max }) => create('ml-date-field', { value, min, max }),
  timefield: ({ value, min, max, hasSeconds }) =>
    create('ml-time-field', { value, min, max, seconds: hasSeconds }),
  menulist: listBox,
  combobox: comboBox,
  progressmeter: ({ value, min, max }) => create('ml-progress', { value, min, max }),
  treecontrol: ({ selectionMode, isRootShown }) =>
    create('ml-tree', { selectionMode, rootDisplayed: isRootShown ? undefined : false }),

  text: () => create('ml-xdl-label'),
  linklabel: ({ url }, context) => create('ml-xdl-link', { href: allowedLink(url, context.url) }),
  fixedline: () => create('ml-xdl-line'),
  titledbox: () => create('ml-xdl-box'),
  frame: () => create('ml-xdl-box'),
  multipage: ({ value, hasTabs }) => create('ml-xdl-multipage', { value, hasTabs }),
  page: () => create('ml-xdl-page'),
  table: () => create('ml-xdl-table'),
  img: ({ imageUrl }, { url }) => create('ml-xdl-image', { src: allowedImage(imageUrl, url) }),
  filecontrol: (control, context) => withText(create('ml-xdl-file-field'), control, context),
  scrollbar: ({ value, min, max, increment, pageIncrement, visibleSize }) =>
    create('ml-xdl-scroll-bar', { value, min, max, increment, pageIncrement, visibleSize }),
  spinbutton: ({ value, min, max, increment }) =>
    create('ml-xdl-spin-button', { value, min, max, increment }),
};

/** The kit's elements that the factories make. They must be defined before that. */
const KIT_TAGS: Partial<Record<ControlKind, (keyof HTMLElementTagNameMap)[]>> = {
  button: ['ml-button'],
  checkbox: ['ml-checkbox'],
  radio: ['ml-radio'],
  textfield: ['ml-text-field'],
  patternfield: ['ml-text-field'],
  numericfield: ['ml-number-field'],
  currencyfield: ['ml-number-field'],
  formattedfield: ['ml-number-field', 'ml-text-field'],
  datefield: ['ml-date-field'],
  timefield: ['ml-time-field'],
  menulist: ['ml-select'],
  combobox: ['ml-combobox'],
  progressmeter: ['ml-progress'],
  treecontrol: ['ml-tree'],
};

export const kitTagsOf = ({ kind }: Control): string[] => KIT_TAGS[kind] ?? [];

/** The element for a control, with its value and state but without its label and place. */
export function createControl(control: Control, context: BuildContext): ControlElement {
  const element = FACTORIES[control.kind](control, context);
  // An `id` could clash with the page's, or with that of the same dialog opened twice.
  element.setAttribute('name', control.name);
  element.dataset.kind = control.kind;
  if (control.step) element.dataset.step = String(Math.abs(control.step));
  if (control.tag) element.dataset.tag = control.tag;
  if (control.helpUrl) element.dataset.helpUrl = control.helpUrl;
  if (!control.isTabStop && control.kind !== 'text') element.tabIndex = -1;
  element.hidden = !control.isVisible;
  element.toggleAttribute('disabled', !control.isEnabled);
  element.toggleAttribute('readonly', !!control.isReadOnly);
  element.toggleAttribute('data-multiline', !!control.isMultiLine);
  element.toggleAttribute('data-vertical', !!control.isVertical);
  return element;
}
