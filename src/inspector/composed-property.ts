import { toControlValue, toPropertyValue } from './conversion.js';
import type { Claim } from './handler-chain.js';
import type { Awaitable, ControlValueType, PropertyState } from './property-handler.js';
import { readState } from './spellings.js';
import { isSameValue, isThenable, kindOf, snapshot } from './values.js';

/** A property of one of the objects has another value than before. */
export interface ValueChange {
  objectIndex: number;
  oldValue: unknown;
  newValue: unknown;
}

/** Waits only if it has to, so that an edit reaches synchronous handlers within its event. */
function allOf(results: unknown[]): Awaitable<unknown[]> {
  return results.some(isThenable) ? Promise.all(results) : results;
}

/** One property of all inspected objects, read and written as one. */
export class ComposedProperty {
  /** What each object held when it was last read. */
  values: unknown[] = [];
  state: PropertyState = 'direct';

  #snapshots: unknown[] = [];

  /** @param claims One for each object. The first object's handler speaks for all. */
  constructor(
    readonly name: string,
    readonly claims: readonly Claim[],
  ) {}

  get leader(): Claim {
    return this.claims[0]!;
  }

  get isReadOnly(): boolean {
    return this.claims.some(
      ({ handler, property }) => property.readOnly || !handler.setPropertyValue,
    );
  }

  /** Reads every object, and says what has changed since the last time. */
  async read(): Promise<ValueChange[]> {
    const { name, claims } = this;
    const answers = await Promise.all(
      claims.map(async ({ handler }) => {
        const value = await handler.getPropertyValue(name);
        return { value, state: readState(await handler.getPropertyState?.(name)) };
      }),
    );
    const values = answers.map(({ value }) => value);
    const states = answers.map(({ state }) => state);
    const changes = values
      .map((newValue, objectIndex) => ({
        objectIndex,
        oldValue: this.#snapshots[objectIndex],
        newValue,
      }))
      .filter(({ oldValue, newValue }) => !isSameValue(oldValue, newValue));

    this.values = values;
    this.#snapshots = values.map(snapshot);
    if (states.includes('ambiguous') || values.some((value) => !isSameValue(value, values[0])))
      this.state = 'ambiguous';
    else this.state = states.every((state) => state === 'default') ? 'default' : 'direct';
    return changes;
  }

  /** The common value, as a control of this value type takes it. */
  async toControlValue(type: ControlValueType): Promise<unknown> {
    const { handler, property } = this.leader;
    const [value] = this.values;
    const fits = property.type === type && [type, 'empty'].includes(kindOf(value));
    const converts = !fits && handler.convertToControlValue;
    return toControlValue(
      converts ? await handler.convertToControlValue?.(this.name, value, type) : value,
      type,
    );
  }

  /** A control's value, as each object's handler wants it. */
  toPropertyValues(controlValue: unknown, type: ControlValueType): Awaitable<unknown[]> {
    return allOf(
      this.claims.map(({ handler }, index) => {
        if (handler.convertToPropertyValue)
          return handler.convertToPropertyValue(this.name, controlValue);
        return type === 'any' ? controlValue : toPropertyValue(controlValue, this.values[index]);
      }),
    );
  }

  /** Gives each object its value. One that refuses does not keep the others from theirs. */
  write(values: unknown[]): Promise<PromiseSettledResult<unknown>[]> {
    return Promise.allSettled(
      this.claims.map(
        async ({ handler }, index) => await handler.setPropertyValue?.(this.name, values[index]),
      ),
    );
  }
}
