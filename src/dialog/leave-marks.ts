import type { Field } from './fields.js';
import { ownElements } from './ownership.js';

/**
 * The custom errors that `leave` handlers have put on fields. Left in place, they would keep the
 * step invalid, and the handler that could take them back would never run again.
 */
export class LeaveMarks {
  readonly #dialog: HTMLElement;
  /** The step whose handler has marked each field. */
  readonly #steps = new Map<Field, unknown>();

  constructor(dialog: HTMLElement) {
    this.#dialog = dialog;
    dialog.addEventListener('input', (event) => this.#clear(event.target as Field), true);
  }

  /** Runs a step's handler, and notes which fields it marks. */
  async watch(step: unknown, leave: () => unknown): Promise<unknown> {
    const before = this.#marked();
    const answer = await leave();
    for (const field of this.#marked()) if (!before.includes(field)) this.#steps.set(field, step);
    return answer;
  }

  clearFrom(step: unknown): void {
    for (const [field, origin] of this.#steps) if (origin === step) this.#clear(field);
  }

  #clear(field: Field): void {
    if (this.#steps.delete(field)) field.setCustomValidity?.('');
  }

  #marked(): Field[] {
    return ownElements(this.#dialog).filter((field: Field) => field.validity?.customError);
  }
}
