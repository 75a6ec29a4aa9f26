import type { DialogValues } from './fields.js';

/** The dialog has closed. */
export class MlCloseEvent extends Event {
  constructor(
    readonly ok: boolean,
    readonly values: DialogValues,
  ) {
    super('ml-close');
  }
}

/** Another step is shown. Steps count from 1, and 0 stands for all of them. */
export class MlStepChangeEvent extends Event {
  constructor(
    readonly step: number,
    readonly previousStep: number,
  ) {
    super('ml-step-change');
  }
}

declare global {
  interface HTMLElementEventMap {
    'ml-close': MlCloseEvent;
    'ml-step-change': MlStepChangeEvent;
    'ml-dispose': Event;
  }
}
