import { property } from 'lit/decorators/property.js';
import { CalendarField } from './calendar-field.js';
import { cached } from './values/cached.js';
import type { Problem } from './values/problem.js';
import { TimeNotation } from './values/time-notation.js';

const notationFor = cached(TimeNotation);

/**
 * A field for a time of day, on the clock of the manager's locale. Its value is `14:30`,
 * `14:30:15`, or empty.
 *
 * @tagname ml-time-field
 */
export class MlTimeField extends CalendarField {
  /** Always `time`. */
  type = 'time';
  /** Shows the seconds also where the value has none. */
  @property({ type: Boolean }) seconds = false;

  protected get notation(): TimeNotation {
    return notationFor(this.texts.locale, !!this.seconds);
  }

  protected override get badInput(): Omit<Problem, 'flag'> {
    return { textId: 'ml.invalid.time', args: { example: this.notation.format('14:30') } };
  }
}
