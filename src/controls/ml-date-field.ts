import { CalendarField } from './calendar-field.js';
import { cached } from './values/cached.js';
import { DateNotation } from './values/date-notation.js';
import type { Problem } from './values/problem.js';

const notationFor = cached(DateNotation);

/**
 * A field for a day, in the order of the manager's locale. Its value is `2025-12-31`, or empty.
 *
 * @tagname ml-date-field
 */
export class MlDateField extends CalendarField {
  /** Always `date`. */
  type = 'date';

  protected get notation(): DateNotation {
    return notationFor(this.texts.locale);
  }

  protected override get badInput(): Omit<Problem, 'flag'> {
    const example = this.notation.format(`${new Date().getFullYear()}-12-31`);
    return { textId: 'ml.invalid.date', args: { example } };
  }
}
