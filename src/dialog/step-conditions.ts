import { reportError } from '../text/events.js';
import { isPromise } from './dispatch.js';
import type { HandlerCalls } from './handler-calls.js';

type Host = HTMLElement & { readonly handler: unknown };
type OnAnswer = (step: HTMLElement, isOnRoute: boolean) => void;

/** Asks the steps' `when` handlers. Of a step's answers, only the one to the last question counts. */
export class StepConditions {
  readonly #host: Host;
  readonly #calls: HandlerCalls;
  readonly #onAnswer: OnAnswer;
  readonly #awaited = new Map<HTMLElement, unknown>();
  readonly #waiting: (() => void)[] = [];
  /** The steps whose handler has ever given a promise. */
  readonly #slow = new WeakSet<HTMLElement>();
  /** A handler is asked on every keystroke, but its failure is news only once. */
  readonly #failed = new WeakSet<HTMLElement>();
  #isAsking = false;

  constructor(host: Host, calls: HandlerCalls, onAnswer: OnAnswer) {
    this.#host = host;
    this.#calls = calls;
    this.#onAnswer = onAnswer;
  }

  /** Asks in order, so that each handler sees the values that the earlier ones leave. */
  ask(steps: HTMLElement[], withSlow: boolean): void {
    // A handler reads `dialog.values`, which comes back here.
    if (this.#isAsking) return;
    this.#isAsking = true;
    for (const step of steps) if (withSlow || !this.#slow.has(step)) this.#askOne(step);
    this.#isAsking = false;
  }

  /** Resolves when no answer is outstanding. There is no promise if none is now. */
  whenAnswered(): Promise<void> | undefined {
    return this.#awaited.size ? new Promise((resolve) => this.#waiting.push(resolve)) : undefined;
  }

  #askOne(step: HTMLElement): void {
    const name = step.getAttribute('when');
    if (!name || step.hidden || !this.#host.handler) return this.#take(step, !step.hidden);
    try {
      const answer = this.#calls.ask(name, new Event('when'), step);
      if (!isPromise(answer)) return this.#take(step, answer);
      this.#slow.add(step);
      this.#awaited.set(step, answer);
      const isLatest = (): boolean => this.#awaited.get(step) === answer;
      answer.then(
        (isOnRoute) => isLatest() && this.#take(step, isOnRoute),
        (error) => isLatest() && this.#fail(step, error),
      );
    } catch (error) {
      this.#fail(step, error);
    }
  }

  #take(step: HTMLElement, isOnRoute: unknown): void {
    this.#awaited.delete(step);
    this.#onAnswer(step, !!isOnRoute);
    if (!this.#awaited.size) for (const resolve of this.#waiting.splice(0)) resolve();
  }

  /** A step whose condition is unknown is shown rather than lost. */
  #fail(step: HTMLElement, error: unknown): void {
    if (!this.#failed.has(step)) reportError(this.#host, error);
    this.#failed.add(step);
    this.#take(step, true);
  }
}
