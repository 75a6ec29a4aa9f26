import type { ValueChange } from './composed-property.js';
import type { PropertyHandler } from './property-handler.js';
import { isSameValue, snapshot } from './values.js';

/** An actuating property of one object that has no line, being superseded or not composable. */
export class UnlistedProperty {
  /** What the object held when it was last read. */
  value: unknown;

  readonly #handler: PropertyHandler;
  #snapshot: unknown;
  #readCount = 0;

  constructor(
    readonly name: string,
    readonly objectIndex: number,
    handler: PropertyHandler,
  ) {
    this.#handler = handler;
  }

  /** Reads the object, and says what has changed. Of readings that overlap, the last one counts. */
  async read(): Promise<ValueChange[]> {
    const turn = ++this.#readCount;
    const newValue = await this.#handler.getPropertyValue(this.name);
    const oldValue = this.#snapshot;
    if (turn !== this.#readCount || isSameValue(oldValue, newValue)) return [];
    this.value = newValue;
    this.#snapshot = snapshot(newValue);
    return [{ objectIndex: this.objectIndex, oldValue, newValue }];
  }
}
