/** The user has committed an edit, and at least one object took it. */
export class MlPropertyChangeEvent extends Event {
  /**
   * @param value What the objects hold now.
   * @param oldValues What each of the `objects` held before.
   */
  constructor(
    readonly propertyName: string,
    readonly value: unknown,
    readonly oldValues: readonly unknown[],
    readonly objects: readonly unknown[],
  ) {
    super('ml-property-change');
  }
}

declare global {
  interface HTMLElementEventMap {
    'ml-property-change': MlPropertyChangeEvent;
  }
}
