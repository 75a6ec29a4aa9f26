import { IllegalArgumentError, PropertyVetoError, UnknownPropertyError } from '../errors.js';
import { controlTypeFor, isEditable, toControlValue, toPropertyValue } from './conversion.js';
import type {
  Awaitable,
  ControlOptions,
  ControlValueType,
  InteractiveSelectionResult,
  LineDescriptor,
  Property,
  PropertyChange,
  PropertyChangeListener,
  PropertyControlFactory,
  PropertyHandler,
  PropertyState,
} from './property-handler.js';
import { isSameValue, isThenable, kindOf } from './values.js';

type Arguments<Method extends keyof PropertyHandler> = Parameters<
  Required<PropertyHandler>[Method]
>;
type Listener = PropertyChangeListener | { propertyChange(change: PropertyChange): void };

/** An object's own enumerable properties, then the getters of its classes. */
function findProperties(object: object): Map<string, Property> {
  const properties = new Map<string, Property>();
  let owner: object | null = object;
  while (owner && owner !== Object.prototype && owner !== Function.prototype) {
    for (const [name, found] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const isOwnValue = owner === object && found.enumerable && 'value' in found;
      if ((isOwnValue || found.get) && !properties.has(name))
        properties.set(name, { name, readOnly: !found.writable && !found.set });
    }
    owner = Object.getPrototypeOf(owner) as object | null;
  }
  return properties;
}

/** Inspects any plain object or class instance. Extend it to change only part of that. */
export class GenericPropertyHandler implements PropertyHandler {
  #object: object | undefined;
  #properties = new Map<string, Property>();
  /** What each property held when it was last read, to tell what a setter has changed besides. */
  readonly #lastRead = new Map<string, unknown>();
  readonly #listeners = new Set<Listener>();

  inspect(object: unknown): void {
    if (Object(object) !== object)
      throw new IllegalArgumentError(`Only an object can be inspected, not ${String(object)}`);
    this.#object = object as object;
    this.#properties = findProperties(this.#object);
    this.#lastRead.clear();
  }

  getSupportedProperties(): Property[] {
    return [...this.#properties.values()];
  }

  getPropertyValue(name: string): unknown {
    this.#find(name);
    const value = this.#readOrThrow(name);
    // The inspector would wait for a promise, and this one may never settle.
    return isThenable(value) ? { promise: value } : value;
  }

  setPropertyValue(name: string, value: unknown): void {
    const { readOnly } = this.#find(name);
    this.#read(name);
    if (readOnly || !Reflect.set(this.#object!, name, value))
      throw new PropertyVetoError(`"${name}" is read-only`);
    this.#notifyChanges();
  }

  getPropertyState(name: string): PropertyState {
    this.#find(name);
    return 'direct';
  }

  describePropertyLine(name: string, factory: PropertyControlFactory): LineDescriptor {
    const property = this.#find(name);
    if (!factory) throw new IllegalArgumentError('The control factory is missing');
    const value = this.#read(name);
    const options: ControlOptions = {};
    if (value === null) options.placeholder = 'null';
    // Right to left, the brackets and quotes of code would change places.
    if (['array', 'object', 'function'].includes(kindOf(value))) options.dir = 'ltr';
    return {
      label: name,
      readOnly: property.readOnly || !isEditable(value),
      control: factory.createPropertyControl(controlTypeFor(value), options),
    };
  }

  convertToControlValue(name: string, value: unknown, controlType: ControlValueType): unknown {
    this.#find(name);
    return toControlValue(value, controlType);
  }

  convertToPropertyValue(name: string, controlValue: unknown): unknown {
    this.#find(name);
    const current = this.#read(name);
    // An emptied number field must not put `null` where the object expects a number.
    const isEmptied = controlValue === null && kindOf(current) === 'number';
    return toPropertyValue(isEmptied ? '' : controlValue, current);
  }

  addPropertyChangeListener(listener: Listener): void {
    if (!listener) throw new IllegalArgumentError('The listener is missing');
    this.#listeners.add(listener);
  }

  removePropertyChangeListener(listener: Listener): void {
    this.#listeners.delete(listener);
  }

  getSupersededProperties(): string[] {
    return [];
  }

  getActuatingProperties(): string[] {
    return [];
  }

  isComposable(name: string): boolean {
    this.#find(name);
    return true;
  }

  onInteractivePropertySelection(
    ...[name, , ui]: Arguments<'onInteractivePropertySelection'>
  ): Awaitable<InteractiveSelectionResult | undefined> {
    this.#find(name);
    if (!ui) throw new IllegalArgumentError('The inspector UI is missing');
    return 'cancelled';
  }

  actuatingPropertyChanged(...[, , , ui]: Arguments<'actuatingPropertyChanged'>): void {
    if (!ui) throw new IllegalArgumentError('The inspector UI is missing');
  }

  suspend(suspend?: boolean): Awaitable<boolean>;
  suspend(): boolean {
    return true;
  }

  dispose(): void {
    this.#object = undefined;
    this.#properties.clear();
    this.#lastRead.clear();
    this.#listeners.clear();
  }

  #find(name: string): Property {
    const property = this.#properties.get(name);
    if (!property) throw new UnknownPropertyError(`The object has no property "${name}"`);
    return property;
  }

  #readOrThrow(name: string): unknown {
    this.#lastRead.set(name, undefined);
    const value: unknown = Reflect.get(this.#object!, name);
    this.#lastRead.set(name, value);
    return value;
  }

  #read(name: string): unknown {
    try {
      return this.#readOrThrow(name);
    } catch {
      // `getPropertyValue` is where the line gets this error from.
      return undefined;
    }
  }

  #notifyChanges(): void {
    for (const [propertyName, oldValue] of [...this.#lastRead]) {
      const newValue = this.#read(propertyName);
      if (isSameValue(oldValue, newValue)) continue;
      const change = { propertyName, oldValue, newValue };
      for (const listener of this.#listeners) {
        if (typeof listener === 'function') listener(change);
        else listener.propertyChange(change);
      }
    }
  }
}
