import { IllegalArgumentError } from '../errors.js';
import { reportError } from '../text/events.js';
import { isPromise } from './dispatch.js';
import { MlStepChangeEvent } from './events.js';
import { isField, validate, type Field } from './fields.js';
import type { HandlerCalls } from './handler-calls.js';
import { ownElements } from './ownership.js';
import { StepFlow } from './step-flow.js';
import { AWAY_SELECTOR, setAway, stepsOf } from './step-visibility.js';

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

  readonly #host: Host;
  readonly #calls: HandlerCalls;
  readonly #onShown: () => void;
  /** The last answer of each `when` handler that gives promises. */
  readonly #asyncAnswers = new WeakMap<HTMLElement, unknown>();
  /** A `when` handler is asked on every keystroke, but its failure is news only once. */
  readonly #failedConditions = new WeakSet<HTMLElement>();
  #isRouting = false;
  #lastAssigned = 1;

  constructor(host: Host, calls: HandlerCalls, onShown: () => void) {
    this.#host = host;
    this.#calls = calls;
    this.#onShown = onShown;
    this.flow.steps = [(this.flow.current = 1)];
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
    void this.reroute();
    this.#show();
  }

  find(numberOrName: number | string): Step | undefined {
    return this.flow.steps.find((step) =>
      typeof numberOrName === 'number'
        ? this.numberOf(step) === numberOrName
        : isStepElement(step) && step.getAttribute('name') === numberOrName,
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
    void this.flow.jumpTo(this.find(number));
    if (!number && previous !== undefined) this.#entered(undefined, previous);
  }

  /** The fields of the steps on the route, and those outside every step. */
  fieldsOnRoute(): Field[] {
    void this.reroute(false);
    const route = this.flow.route;
    const numbers = route.map((step) => this.numberOf(step));
    return this.#fieldsWithin((element) =>
      element.localName === 'ml-step'
        ? route.includes(element)
        : stepsOf(element).some((n) => numbers.includes(n)),
    );
  }

  /**
   * Asks each step's `when` handler, in order, so that each sees the values that the earlier ones
   * leave. Those that give promises are asked only if `withAsync`.
   */
  reroute(withAsync = true): Promise<unknown> | undefined {
    // A `when` handler reads `dialog.values`, which comes back here.
    if (this.#isRouting) return undefined;
    this.#isRouting = true;
    const waits = this.flow.steps
      .filter(isStepElement)
      .flatMap((step) =>
        !withAsync && this.#asyncAnswers.has(step) ? [] : (this.#route(step) ?? []),
      );
    this.#isRouting = false;
    return waits.length ? Promise.all(waits) : undefined;
  }

  /** Begins a run at the given step, else at the first one on the route. */
  restart(number: number | undefined): void {
    const { flow } = this;
    const before = flow.current;
    flow.visited.clear();
    const first = flow.steps.find((step) => !flow.skipped.has(step));
    this.assign(number ?? (this.numberOf(first) || this.number));
    if (flow.current !== before || before === undefined) return;
    flow.visited.add(before);
    void this.#runHandler(before, 'enter');
  }

  /** Passes the gates that remain. Resolves to whether the dialog may close. */
  async finish(): Promise<boolean> {
    const { flow } = this;
    if (flow.current === undefined) return this.#validateShown();
    // Pages made of `data-step` are often modes or tabs, and not a route to walk.
    if (!this.hasElements) return flow.pass();
    if (!(await flow.passAll())) return false;

    // A step may have been jumped over, added or changed after the user passed its place.
    const invalid = this.fieldsOnRoute().find(
      (field) =>
        field.matches(':invalid') && !field.closest('[hidden]') && field.closest('ml-step'),
    );
    if (!invalid) return true;
    await flow.jumpTo(invalid.closest<HTMLElement>('ml-step')!);
    return this.#validateShown();
  }

  #validateShown(): boolean {
    const isShown = (element: HTMLElement): boolean => !element.matches(AWAY_SELECTOR);
    return validate(this.#fieldsWithin(isShown).filter((field) => !field.closest('[hidden]')));
  }

  #route(step: HTMLElement): PromiseLike<void> | undefined {
    const { skipped } = this.flow;
    const settle = (isOnRoute: unknown): void => {
      if (skipped.has(step) === !isOnRoute) return;
      if (isOnRoute) skipped.delete(step);
      else skipped.add(step);
      this.#show();
    };
    const fail = (error: unknown): void => {
      if (!this.#failedConditions.has(step)) reportError(this.#host, error);
      this.#failedConditions.add(step);
      settle(true);
    };

    const name = step.getAttribute('when');
    try {
      const isAsked = name && !step.hidden && this.#host.handler;
      const answer = isAsked ? this.#calls.ask(name, new Event('when'), step) : !step.hidden;
      if (!isPromise(answer)) return void settle(answer);
      this.#asyncAnswers.set(step, answer);
      return answer.then(
        (isOnRoute) => void (this.#asyncAnswers.get(step) === answer && settle(isOnRoute)),
        fail,
      );
    } catch (error) {
      return void fail(error);
    }
  }

  async #mayLeave(step: Step): Promise<boolean> {
    this.#calls.clearFailure();
    if (!this.#validateShown()) return false;
    const answer = await this.#runHandler(step, 'leave');
    // The handler may have marked a field, and the user may have typed on meanwhile.
    const isValid = step === this.flow.current && this.#validateShown();
    await this.reroute();
    return answer !== false && isValid;
  }

  #entered(step: Step | undefined, previous: Step | undefined): unknown {
    this.#calls.clearFailure();
    this.#show();
    this.#onShown();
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
      button.toggleAttribute('disabled', target === undefined);
    }
    this.#host.requestUpdate();
  }
}
