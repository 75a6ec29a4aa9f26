import { property } from 'lit/decorators/property.js';
import type { InputAttributes } from './control.js';
import { TypedField } from './typed-field.js';
import { digitRuns, type CalendarNotation } from './values/calendar-notation.js';
import { rangeProblem, type Problem } from './values/problem.js';

/** What the date field and the time field share. The arrow keys change the part at the caret. */
export abstract class CalendarField extends TypedField<string> {
  /** The earliest valid value, as an ISO string. */
  @property() min?: string;
  /** The latest valid value, as an ISO string. */
  @property() max?: string;

  protected abstract override get notation(): CalendarNotation;

  protected override get inputAttributes(): InputAttributes {
    const attributes = super.inputAttributes;
    return { ...attributes, placeholder: attributes.placeholder ?? this.notation.placeholder };
  }

  protected override checkValue(value: string): Problem | undefined {
    const { notation } = this;
    // 09:00 and 09:00:00 are the same time, but not the same text.
    const comparable = (given: unknown): string | null =>
      notation.coerce(given).replace(/(:..):00$/, '$1') || null;
    const range = { min: comparable(this.min), max: comparable(this.max) };
    return rangeProblem(comparable(value)!, range, (bound) => notation.format(bound));
  }

  protected override onKeyDown(event: KeyboardEvent): void {
    super.onKeyDown(event);
    const count = Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
    if (!count || event.shiftKey || !this.isEditable || this.hasBadInput) return;
    event.preventDefault();

    const { notation, value } = this;
    const input = this.input!;
    const { unit, index } = notation.unitAt(input.value, input.selectionStart ?? 0);
    this.choose(value ? notation.add(value, unit, count) : notation.now());
    const digits = digitRuns(input.value)[index];
    if (digits) input.setSelectionRange(...digits);
  }
}
