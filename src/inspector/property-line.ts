import { PropertyVetoError, toError } from '../errors.js';
import type { ComposedProperty, ValueChange } from './composed-property.js';
import { controlTypeFor, isEditable, toControlValue } from './conversion.js';
import {
  PropertyLineElement,
  type Awaitable,
  type ControlValueType,
  type InspectorUI,
  type LineDescriptor,
  type PropertyControlFactory,
  type PropertyHandler,
} from './property-handler.js';
import { readDescriptor, readSelection } from './spellings.js';
import { isSameValue, isThenable, kindOf, snapshot } from './values.js';

/** All that the rules need to know about controls. */
export interface Controls extends PropertyControlFactory {
  /** Throws if `control` is no element. */
  valueTypeOf(control: HTMLElement): ControlValueType;
}

/** What a line needs from the inspection that it is part of. */
export interface LineOwner {
  readonly controls: Controls;
  readonly isClosed: boolean;
  uiFor(handler: PropertyHandler): InspectorUI;
  /** Keeps the handlers from being disposed before this write is done. */
  keepAlive(write: Promise<unknown>): void;
  lineChanged(line: PropertyLine): void;
  valuesChanged(line: PropertyLine, changes: ValueChange[]): void;
  edited(line: PropertyLine, value: unknown, oldValues: unknown[]): void;
  failed(error: unknown): void;
}

/** What one line shows, and what happens when the user edits it. */
export class PropertyLine {
  descriptor: LineDescriptor = {};
  control!: HTMLElement;
  controlValue: unknown;
  isShown = true;
  isEnabled = true;
  /** `PropertyLineElement` flags. */
  enabledElements: number = PropertyLineElement.All;

  readonly #owner: LineOwner;
  #valueType: ControlValueType = 'string';
  #describedShape: string | undefined;
  #isStale = false;
  #isSelecting = false;
  #updating: Promise<void> | undefined;
  #writing: Promise<void> | undefined;
  #describeError: Error | undefined;
  #readError: Error | undefined;
  #editError: Error | undefined;

  constructor(
    readonly property: ComposedProperty,
    owner: LineOwner,
  ) {
    this.#owner = owner;
  }

  get name(): string {
    return this.property.name;
  }

  get error(): Error | undefined {
    return this.#editError ?? this.#readError ?? this.#describeError;
  }

  get isAmbiguous(): boolean {
    return !this.#readError && this.property.state === 'ambiguous';
  }

  get isReadOnly(): boolean {
    return this.property.isReadOnly || !!this.descriptor.readOnly;
  }

  /** Whether the inspection is over, so that edits have nowhere to go. */
  get isClosed(): boolean {
    return this.#owner.isClosed;
  }

  /** Reads the objects again. Calls that overlap share one more reading. */
  update(): Promise<void> {
    this.#isStale = true;
    return (this.#updating ??= this.#catchUp());
  }

  /** Has the handler describe the line again. */
  rebuild(): Promise<void> {
    this.#describedShape = undefined;
    return this.update();
  }

  /** Writes a control's value to all objects. Afterwards the line holds what they really took. */
  commit(controlValue: unknown): Promise<void> {
    const type = this.#valueType;
    return this.#enqueue(() => this.property.toPropertyValues(controlValue, type));
  }

  /** Lets the handler answer a click on one of the line's buttons. */
  async select(primary: boolean): Promise<void> {
    if (this.#isSelecting || this.isClosed) return;
    const { handler } = this.property.leader;
    const oldValues = this.property.values.map(snapshot);
    this.#isSelecting = true;
    this.#clearEditError();
    try {
      const ui = this.#owner.uiFor(handler);
      const answer = await handler.onInteractivePropertySelection?.(this.name, primary, ui);
      const { outcome, value } = readSelection(answer);
      if (this.isClosed) return;
      if (outcome === 'obtained') await this.#enqueue(() => this.property.claims.map(() => value));
      if (outcome === 'success') await this.#noticeEdit(oldValues);
    } catch (error) {
      await this.#fail(error);
    } finally {
      this.#isSelecting = false;
    }
  }

  #clearEditError(): void {
    if (!this.#editError) return;
    this.#editError = undefined;
    this.#owner.lineChanged(this);
  }

  async #catchUp(): Promise<void> {
    // Lets a handler finish what it is doing, and notify as often as it likes meanwhile.
    await Promise.resolve();
    try {
      while (this.#isStale && !this.isClosed) {
        this.#isStale = false;
        await this.#load();
      }
    } finally {
      this.#updating = undefined;
    }
  }

  async #load(): Promise<void> {
    let readError: Error | undefined;
    const keep = (error: unknown): undefined => void (readError = toError(error));

    const changes = (await this.property.read().catch(keep)) ?? [];
    if (this.isClosed) return;
    const { descriptor, control } = this.#needsDescription() ? await this.#describe() : this;
    if (this.isClosed) return;
    const valueType = this.#owner.controls.valueTypeOf(control);
    let controlValue = toControlValue(undefined, valueType);
    if (!readError && this.property.state !== 'ambiguous')
      controlValue = (await this.property.toControlValue(valueType).catch(keep)) ?? controlValue;
    if (this.isClosed) return;

    Object.assign(this, { descriptor, control, controlValue });
    this.#valueType = valueType;
    this.#readError = readError;
    if (changes.length) this.#editError = undefined;
    this.#owner.lineChanged(this);
    this.#owner.valuesChanged(this, changes);
  }

  /** A number where `null` was, or a text that has gained a line break, needs another control. */
  #needsDescription(): boolean {
    const [value] = this.property.values;
    const kind = kindOf(value);
    const shape = [kind, controlTypeFor(value), isEditable(value)].join();
    const isDescribed = this.#describedShape !== undefined;
    if (isDescribed && (shape === this.#describedShape || kind === 'empty')) return false;
    this.#describedShape = shape;
    return true;
  }

  async #describe(): Promise<{ descriptor: LineDescriptor; control: HTMLElement }> {
    const { controls } = this.#owner;
    const { handler, property } = this.property.leader;
    const [value] = this.property.values;
    try {
      const descriptor = readDescriptor(await handler.describePropertyLine?.(this.name, controls));
      const given = descriptor.control ?? controlTypeFor(value, property.type);
      const options = descriptor.items && { items: descriptor.items };
      const control =
        typeof given === 'string' ? controls.createPropertyControl(given, options) : given;
      const isTyped = controls.valueTypeOf(control) !== 'any';
      descriptor.readOnly ||= isTyped && !handler.convertToPropertyValue && !isEditable(value);
      this.#describeError = undefined;
      return { descriptor, control };
    } catch (error) {
      this.#describeError = toError(error);
      return { descriptor: { readOnly: true }, control: controls.createPropertyControl('text') };
    }
  }

  /** Edits reach the objects in the order in which they were made. */
  #enqueue(getValues: () => Awaitable<unknown[]>): Promise<void> {
    const write = (): Promise<void> => this.#write(getValues);
    const writing = (this.#writing?.then(write) ?? write()).finally(() => {
      if (this.#writing === writing) this.#writing = undefined;
    });
    this.#writing = writing;
    this.#owner.keepAlive(writing);
    return writing;
  }

  async #write(getValues: () => Awaitable<unknown[]>): Promise<void> {
    const oldValues = this.property.values.map(snapshot);
    try {
      if (this.property.isReadOnly) throw new PropertyVetoError('ml.inspector.readOnly');
      const pending = getValues();
      const values = isThenable(pending) ? await pending : pending;
      const results = await this.property.write(values);
      const refusal = results.find((result) => result.status === 'rejected');
      this.#editError = undefined;
      await (refusal ? this.#fail(refusal.reason) : this.update());

      const taker = results.findIndex((result) => result.status === 'fulfilled');
      const held = this.isClosed ? values : this.property.values;
      if (taker >= 0) this.#owner.edited(this, held[taker], oldValues);
    } catch (error) {
      await this.#fail(error);
    }
  }

  /** The handler has set the value itself. */
  async #noticeEdit(oldValues: unknown[]): Promise<void> {
    await this.update();
    const { values } = this.property;
    if (!isSameValue(values, oldValues)) this.#owner.edited(this, values[0], oldValues);
  }

  async #fail(thrown: unknown): Promise<void> {
    await this.update();
    if (this.isClosed) return this.#owner.failed(thrown);
    this.#editError = toError(thrown);
    this.#owner.lineChanged(this);
  }
}
