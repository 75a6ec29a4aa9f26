import type { Item } from '../controls/options.js';

/** A result that may come at once or later. */
export type Awaitable<T> = T | PromiseLike<T>;

/** A property that a handler supports. */
export interface Property {
  name: string;
  /** `string`, `number`, `boolean`, `date`, `time`, `color`, or a name of the handler's own. */
  type?: string;
  readOnly?: boolean;
}

export type PropertyState = 'direct' | 'default' | 'ambiguous';

export type ControlType =
  'text' | 'multiline' | 'number' | 'check' | 'list' | 'combo' | 'color' | 'date' | 'time';

/** What a control's value is. A list with `multiple` holds an `array` of strings. */
export type ControlValueType = 'string' | 'number' | 'boolean' | 'array' | 'any';

/** Properties for the new control, such as `items`, `min` or `readonly`. */
export type ControlOptions = Record<string, unknown>;

export interface PropertyControlFactory {
  /** @param options `true` is short for `{ readonly: true }`. */
  createPropertyControl(type: ControlType, options?: ControlOptions | boolean): HTMLElement;
}

/** A button beside a line's control. */
export interface LineButton {
  /** The accessible name and tooltip. */
  label?: string;
  labelId?: string;
  /** The glyph on the button. */
  icon?: string;
}

/** How a property is shown. Each text has a twin that takes a text id. */
export interface LineDescriptor {
  label?: string;
  labelId?: string;
  category?: string;
  categoryId?: string;
  help?: string;
  helpId?: string;
  /** The number of levels to indent the name by. */
  indent?: number;
  /** A type, a control from the factory, or any element with a `value` that fires `change`. */
  control?: ControlType | HTMLElement;
  /** The choices, where `control` is `list` or `combo`. */
  items?: readonly Item[];
  readOnly?: boolean;
  primaryButton?: boolean | LineButton;
  secondaryButton?: boolean | LineButton;
}

/** How a click on a line's button ended. */
export type InteractiveSelectionResult =
  'cancelled' | 'success' | 'pending' | { result: 'obtained-value'; value: unknown };

/** The parts of a line, as flags. */
export const PropertyLineElement = {
  InputControl: 1,
  PrimaryButton: 2,
  SecondaryButton: 4,
  All: 7,
} as const;

/** What a handler may ask of the inspector. */
export interface InspectorUI {
  enablePropertyUI(name: string, enable: boolean): void;
  /** @param elements A combination of `PropertyLineElement` flags. */
  enablePropertyUIElements(name: string, elements: number, enable: boolean): void;
  showPropertyUI(name: string): void;
  hidePropertyUI(name: string): void;
  showCategory(category: string, show: boolean): void;
  rebuildPropertyUI(name: string): void;
}

export interface PropertyChange {
  propertyName: string;
  oldValue?: unknown;
  newValue?: unknown;
}

/** Takes a change or just the property's name. Without either, every property is read again. */
export type PropertyChangeListener = (change?: PropertyChange | string) => void;

/** Tells the inspector about one object. Only the first three methods are mandatory. */
export interface PropertyHandler {
  inspect(object: unknown): unknown;
  /** A handler that supports nothing is ignored. */
  getSupportedProperties(): Awaitable<Iterable<string | Property>>;
  getPropertyValue(name: string): unknown;
  /** Throws `PropertyVetoError` to refuse. Without this method, the properties are read-only. */
  setPropertyValue?(name: string, value: unknown): unknown;
  getPropertyState?(name: string): Awaitable<PropertyState>;
  describePropertyLine?(
    name: string,
    factory: PropertyControlFactory,
  ): Awaitable<LineDescriptor | undefined>;
  convertToPropertyValue?(name: string, controlValue: unknown): unknown;
  /** Not called for a property whose declared `type` is the control's value type. */
  convertToControlValue?(name: string, value: unknown, controlType: ControlValueType): unknown;
  addPropertyChangeListener?(listener: PropertyChangeListener): void;
  removePropertyChangeListener?(listener: PropertyChangeListener): void;
  /** The properties of earlier handlers that are not to be shown. */
  getSupersededProperties?(): Awaitable<Iterable<string>>;
  /** The properties, of any handler, whose changes `actuatingPropertyChanged` is told about. */
  getActuatingProperties?(): Awaitable<Iterable<string>>;
  /** Whether the property is shown for several objects at once. By default it is. */
  isComposable?(name: string): Awaitable<boolean>;
  onInteractivePropertySelection?(
    name: string,
    primary: boolean,
    ui: InspectorUI,
  ): Awaitable<InteractiveSelectionResult | undefined>;
  actuatingPropertyChanged?(
    name: string,
    newValue: unknown,
    oldValue: unknown,
    ui: InspectorUI,
    firstTimeInit: boolean,
  ): unknown;
  /** Returns `false` to veto. */
  suspend?(suspend: boolean): Awaitable<boolean>;
  dispose?(): unknown;
}

/** A class or a function that makes a new handler for each inspected object. */
export type HandlerFactory = (new () => PropertyHandler) | (() => Awaitable<PropertyHandler>);
