import { property } from 'lit/decorators/property.js';
import { Checkable } from './checkable.js';
import type { Problem } from './values/problem.js';

/**
 * A checkbox, which can also show a mixed state.
 *
 * @tagname ml-checkbox
 */
export class MlCheckbox extends Checkable {
  /** Always `checkbox`. */
  type = 'checkbox';
  /** Shows the mixed state, until the user checks or clears the box. */
  @property({ type: Boolean }) indeterminate = false;

  /** Whether the box is checked. Setting it fires no event. */
  @property({ attribute: false })
  get checked(): boolean {
    return this.ownChecked ?? this.defaultChecked;
  }

  set checked(checked: boolean) {
    this.ownChecked = !!checked;
  }

  protected findProblem(): Problem | undefined {
    const isMissing = this.required && !this.checked;
    return isMissing ? { flag: 'valueMissing', textId: 'ml.invalid.check' } : undefined;
  }

  protected override readInput(): void {
    this.checked = this.input!.checked;
    this.indeterminate = false;
  }

  protected onChange(): void {
    this.fire('change');
  }

  protected override drawState(): void {
    super.drawState();
    this.input!.indeterminate = this.indeterminate;
  }
}
