import { IllegalArgumentError } from '../errors.js';
import { MlStepChangeEvent } from './events.js';
import { isField, validate, type Field } from './fields.js';
import type { HandlerCalls } from './handler-calls.js';
import { LeaveMarks } from './leave-marks.js';
import { ownElements } from './ownership.js';
import { StepConditions } from './step-conditions.js';
import { StepFlow } from './step-flow.js';
import { AWAY_SELECTOR, setAway, setDeadEnd, stepsOf } from './step-visibility.js';

/** An `<ml-step>`, or the number of a step that only `data-step` attributes speak of. */
export type Step = HTMLElement | number;

interface Host extends HTMLElement {
  readonly open: boolean;
  readonly handler: unknown;
  requestUpdate(): void;
}

export const isStepElement = (step: Step | undefined): step is HTMLElement =>
  typeof step === 'object';

/** Reads a dialog's steps from its content, runs their handlers and shows the current one. */
export class DialogSteps {
  readonly flow = new StepFlow<Step>({
    mayLeave: (step) => this.#mayLeave(step),
    entered: (step, previous) => this.#entered(step, previous),
  });

  /** The step that a run begins at, if the page has named one. */
  firstNumber: number | undefined;

  readonly #host: Host;
  readonly #calls: HandlerCalls;
  readonly #onShown: (isAssigned: boolean) => void;
  readonly #conditions: StepConditions;
  readonly #leaveMarks: LeaveMarks;
  #lastAssigned = 1;
  #isAssigning = false;
  /** The run has begun before the handler or the steps were there, and begins anew when they are. */
  #isStartDue = false;

  constructor(host: Host, calls: HandlerCalls, onShown: (isAssigned: boolean) => void) {
    this.#host = host;
    this.#calls = calls;
    this.#onShown = onShown;
    this.#conditions = new StepConditions(host, calls, (step, isOn) => this.#route(step, isOn));
    this.#leaveMarks = new LeaveMarks(host);
    this.flow.steps = [1];
    this.flow.current = 1;
  }

  get number(): number {
    return this.numberOf(this.flow.current);
  }

  get hasElements(): boolean {
    return isStepElement(this.flow.steps[0]);
  }

  /** Catches up with the dialog's content. */
  read(): void {
    const elements: Step[] = ownElements(this.#host, 'ml-step');
    const named = ownElements(this.#host, '[data-step]').flatMap(stepsOf);
    const { current } = this.flow;
    const numbers = new Set([
      1,
      ...named,
      this.#lastAssigned,
      typeof current === 'number' ? current : 1,
    ]);
    const steps = elements.length ? elements : [...numbers].sort((a, b) => a - b);
    // A step that was assigned before the elements existed is the element with that number.
    if (elements.length && typeof current === 'number') {
      this.flow.current = elements[current - 1] ?? elements[0];
      this.flow.steps = elements;
    }
    this.flow.setSteps(steps, (step) => !isStepElement(step) || !step.hidden);
    this.reroute();
    this.#show();
    if (this.#isStartDue && this.#canStart) this.start();
  }

  /** A name wins over a number that is given as text. */
  find(numberOrName: number | string): Step | undefined {
    const { steps } = this.flow;
    return (
      steps.filter(isStepElement).find((step) => step.getAttribute('name') === numberOrName) ??
      steps.find((step) => this.numberOf(step) === Number(numberOrName))
    );
  }

  numberOf(step: Step | undefined): number {
    return typeof step === 'number' ? step : this.flow.numberOf(step);
  }

  /** Shows a step without checks, or all of them for 0. */
  assign(number: number): void {
    if (
      !Number.isInteger(number) ||
      number < 0 ||
      (this.hasElements && number > this.flow.steps.length)
    ) {
      throw new IllegalArgumentError(`The dialog has no step ${number}`);
    }
    if (number && !this.hasElements) {
      this.#lastAssigned = number;
      this.read();
    }
    const previous = this.flow.current;
    this.#isAssigning = true;
    void this.flow.jumpTo(this.find(number));
    if (!number && previous !== undefined) this.#entered(undefined, previous);
    this.#isAssigning = false;
  }

  /** The fields of the steps on the route, and those outside every step. */
  fieldsOnRoute(): Field[] {
    this.reroute(false);
    const route = this.flow.route;
    const numbers = route.map((step) => this.numberOf(step));
    return this.#fieldsWithin((element) =>
      element.localName === 'ml-step'
        ? route.includes(element)
        : stepsOf(element).some((n) => numbers.includes(n)),
    );
  }

  /** Asks each step's `when` handler. Those that give promises are asked only if `withSlow`. */
  reroute(withSlow = true): void {
    this.#conditions.ask(this.flow.steps.filter(isStepElement), withSlow);
  }

  /** Begins a run at `firstNumber`, else at the first step on the route. */
  start(): void {
    const { flow, firstNumber } = this;
    const before = flow.current;
    const first = flow.steps.find((step) => !flow.skipped.has(step));
    const number = firstNumber ?? (this.numberOf(first) || this.number);
    flow.visited.clear();
    this.assign(this.hasElements ? Math.min(number, flow.steps.length) : number);
    this.#isStartDue = !this.#canStart;
    if (flow.current !== before || before === undefined) return;
    flow.visited.add(before);
    if (!this.#isStartDue) void this.#runHandler(before, 'enter');
  }

  stop(): void {
    this.#isStartDue = false;
    this.flow.endRun();
    this.#calls.abandon();
  }

  /** Passes the gates that remain. Resolves to whether the dialog may close. */
  async finish(knownRoute: Step[]): Promise<boolean> {
    const { flow } = this;
    if (flow.current === undefined) return this.#validateShown();
    // Pages made of `data-step` are often modes or tabs, and not a route to walk.
    if (!this.hasElements) return flow.pass();
    if (!(await flow.passAll(knownRoute))) return false;

    // A step may have been jumped over, added or changed after the user passed its place.
    const invalid = this.fieldsOnRoute().find(
      (field) =>
        field.matches(':invalid') && !field.closest('[hidden]') && field.closest('ml-step'),
    );
    if (!invalid) return true;
    await flow.jumpTo(invalid.closest<HTMLElement>('ml-step')!);
    return this.#validateShown();
  }

  get #canStart(): boolean {
    return this.hasElements && !!this.#host.handler;
  }

  #validateShown(): boolean {
    const isShown = (element: HTMLElement): boolean => !element.matches(AWAY_SELECTOR);
    return validate(this.#fieldsWithin(isShown).filter((field) => !field.closest('[hidden]')));
  }

  #route(step: HTMLElement, isOnRoute: boolean): void {
    const { skipped } = this.flow;
    if (skipped.has(step) !== isOnRoute) return;
    if (isOnRoute) skipped.delete(step);
    else skipped.add(step);
    this.#show();
  }

  async #mayLeave(step: Step): Promise<boolean> {
    const { flow } = this;
    const { run } = flow;
    this.#calls.clearFailure();
    this.#leaveMarks.clearFrom(step);
    if (!this.#validateShown()) return false;
    const answer = await this.#leaveMarks.watch(step, () => this.#runHandler(step, 'leave'));
    if (run !== flow.run || step !== flow.current) return false;

    this.reroute();
    const routing = this.#conditions.whenAnswered();
    if (routing && answer !== false) await this.#calls.busyWith(routing);
    // The handler may have marked a field, and the user may have typed on meanwhile.
    return run === flow.run && this.#validateShown() && answer !== false;
  }

  #entered(step: Step | undefined, previous: Step | undefined): unknown {
    this.#isStartDue = false;
    this.#calls.clearFailure();
    this.#show();
    this.#onShown(this.#isAssigning);
    this.#host.dispatchEvent(new MlStepChangeEvent(this.numberOf(step), this.numberOf(previous)));
    return this.#host.open && step === this.flow.current && this.#runHandler(step, 'enter');
  }

  #runHandler(step: Step | undefined, attribute: string): unknown {
    const name = isStepElement(step) && step.getAttribute(attribute);
    return name ? this.#calls.run(name, new Event(attribute), step) : undefined;
  }

  #fieldsWithin(isIncluded: (stepOrPart: HTMLElement) => boolean): Field[] {
    const excluded = ownElements(this.#host, 'ml-step, [data-step]').filter(
      (element) =>
        (element.localName === 'ml-step' || stepsOf(element).length) && !isIncluded(element),
    );
    const isOut = new Set(
      excluded.flatMap((element) => [element, ...element.querySelectorAll('*')]),
    );
    return ownElements(this.#host).filter((element) => !isOut.has(element) && isField(element));
  }

  #show(): void {
    const { current, following, preceding } = this.flow;
    const number = this.numberOf(current);
    for (const element of ownElements(this.#host, `ml-step, [data-step], ${AWAY_SELECTOR}`)) {
      const numbers = element.localName === 'ml-step' ? [this.numberOf(element)] : stepsOf(element);
      setAway(element, number > 0 && numbers.length > 0 && !numbers.includes(number));
    }
    for (const button of ownElements(this.#host, '[data-dialog=next], [data-dialog=back]')) {
      const target = button.dataset.dialog === 'next' ? following : preceding;
      setDeadEnd(button, target === undefined);
    }
    this.#host.requestUpdate();
  }
}
