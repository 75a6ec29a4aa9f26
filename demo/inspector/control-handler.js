import { PropertyVetoError } from 'ml-elements/inspector';

const RADII = { square: '0px', rounded: '0.5rem', round: '1.25rem' };
const STYLES = {
  accent: { variable: '--ml-color-accent', usual: '#4649d6' },
  corners: { variable: '--ml-radius', usual: RADII.rounded },
};
const VALUE_CONTROLS = {
  'ml-text-field': 'text',
  'ml-number-field': 'number',
  'ml-date-field': 'date',
};
const LINES = {
  label: { categoryId: 'content', primaryButton: { labelId: 'label.restore', icon: '↺' } },
  hint: { categoryId: 'content' },
  value: { categoryId: 'content' },
  multiline: { categoryId: 'content' },
  rows: { categoryId: 'content', indent: 1 },
  disabled: { categoryId: 'behaviour' },
  required: { categoryId: 'behaviour' },
  readonly: { categoryId: 'behaviour' },
  accent: { categoryId: 'look', control: 'color' },
  corners: {
    categoryId: 'look',
    control: 'list',
    items: Object.entries(RADII).map(([labelId, value]) => ({ labelId, value })),
  },
};

/** The first handler: what a control of the kit has, and how each property is edited. */
export class ControlHandler {
  #manager;
  #control;
  #listener;
  #listening = new AbortController();

  constructor(manager) {
    this.#manager = manager;
  }

  inspect(control) {
    this.#control = control;
  }

  getSupportedProperties() {
    const control = this.#control;
    return Object.keys(LINES).filter((name) =>
      name === 'value' ? control.localName in VALUE_CONTROLS : name in control || name in STYLES,
    );
  }

  isComposable(name) {
    return name !== 'label' && name !== 'value';
  }

  describePropertyLine(name, factory) {
    const line = { labelId: name, helpId: `${name}.help`, ...LINES[name] };
    if (name === 'value') line.control = VALUE_CONTROLS[this.#control.localName];
    if (name === 'rows')
      line.control = factory.createPropertyControl('number', { min: 2, max: 10, step: 1 });
    return line;
  }

  getPropertyValue(name) {
    const control = this.#control;
    const style = STYLES[name];
    if (style) return control.style.getPropertyValue(style.variable) || style.usual;
    if (name === 'label' && control.labelId) return this.#manager.getTextByID(control.labelId);
    return control[name];
  }

  setPropertyValue(name, value) {
    const control = this.#control;
    if (name === 'label' && !value.trim()) throw new PropertyVetoError('label.empty');
    if (name === 'label') control.labelId = undefined;
    if (name === 'multiline' && !value) {
      control.rows = undefined;
      this.#listener('rows');
    }
    if (name in STYLES) control.style.setProperty(STYLES[name].variable, value);
    else control[name] = value;
  }

  onInteractivePropertySelection() {
    this.#control.labelId = this.#control.name;
    return 'success';
  }

  addPropertyChangeListener(listener) {
    const { signal } = this.#listening;
    this.#listener = listener;
    this.#control.addEventListener('input', () => listener('value'), { signal });
  }

  dispose() {
    this.#listening.abort();
  }
}
