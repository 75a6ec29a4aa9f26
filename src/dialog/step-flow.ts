/** What the flow needs done by whoever shows the steps. */
export interface StepHooks<Step> {
  /** The gate: whether the user may go on from this step. */
  mayLeave(step: Step): Promise<boolean>;
  /** Shows the step, which has just become the current one. */
  entered(step: Step, previous: Step | undefined): unknown;
}

/** The order of a wizard's steps, and the rules for moving between them. */
export class StepFlow<Step> {
  steps: Step[] = [];
  /** The step on show. There is none while all are shown. */
  current: Step | undefined;
  /** The steps that are not part of the route. The current step is part of it regardless. */
  readonly skipped = new Set<Step>();
  readonly visited = new Set<Step>();
  /** Counts the runs that have ended, so that what was begun in one does not go on in the next. */
  run = 0;

  readonly #hooks: StepHooks<Step>;
  /** Stands for the wait at the gate that is under way. Replacing it voids that wait. */
  #attempt: object | undefined;

  constructor(hooks: StepHooks<Step>) {
    this.#hooks = hooks;
  }

  get route(): Step[] {
    return this.steps.filter((step) => step === this.current || !this.skipped.has(step));
  }

  get following(): Step | undefined {
    return this.#neighbour(1);
  }

  get preceding(): Step | undefined {
    return this.#neighbour(-1);
  }

  /** A step's place among all steps, from 1. It is 0 for none. */
  numberOf(step: Step | undefined): number {
    return this.steps.indexOf(step as Step) + 1;
  }

  /** Keeps the current step. If that is gone, the next one on the route takes over, else the last. */
  setSteps(steps: Step[], isUsable: (step: Step) => boolean = () => true): void {
    const { current, steps: old } = this;
    this.steps = steps;
    if (current === undefined || (steps.includes(current) && isUsable(current))) return;

    const earlier = old.slice(0, old.indexOf(current));
    const start = this.numberOf(earlier.findLast((step) => steps.includes(step)));
    const isOpen = (step: Step): boolean => isUsable(step) && !this.skipped.has(step);
    const heir = steps.slice(start).find(isOpen) ?? steps.findLast(isOpen);
    if (heir !== undefined) void this.jumpTo(heir);
  }

  /** Switches without any check, and voids a wait at the gate. */
  jumpTo(step: Step | undefined): unknown {
    const previous = this.current;
    this.#attempt = undefined;
    this.current = step;
    if (step === undefined || step === previous) return undefined;
    this.visited.add(step);
    return this.#hooks.entered(step, previous);
  }

  /** Voids all that is under way. */
  endRun(): void {
    this.run++;
    this.#attempt = undefined;
  }

  /** Asks the current step's gate. Only one such question is open at a time. */
  async pass(): Promise<boolean> {
    if (this.#attempt) return false;
    if (this.current === undefined) return true;
    const attempt = (this.#attempt = {});
    const mayLeave = await this.#hooks.mayLeave(this.current);
    if (this.#attempt !== attempt) return false;
    this.#attempt = undefined;
    return mayLeave;
  }

  async next(): Promise<boolean> {
    // The gate comes first, as what happens there may change the route.
    return this.following !== undefined && (await this.pass()) && this.#moveTo(this.following);
  }

  /** Going back is free. Going forward passes the gate of each step on the way. */
  async goTo(target: Step | undefined): Promise<boolean> {
    const isAhead = (): boolean => this.numberOf(target) > this.numberOf(this.current);
    const isOnRoute = (): boolean => this.route.includes(target as Step);
    if (this.#attempt || target === this.current || !isOnRoute()) return false;
    if (!isAhead() || this.current === undefined) return this.#moveTo(target);
    const { run } = this;
    while (isAhead() && isOnRoute()) {
      if (!(await this.next()) || run !== this.run) return false;
    }
    return this.current === target;
  }

  /**
   * Passes every gate up to the end of the route. Resolves to whether the last one opened.
   * @param knownRoute The route that the user meant to finish. It stops at any other step.
   */
  async passAll(knownRoute: Step[]): Promise<boolean> {
    const { run } = this;
    while (await this.pass()) {
      const { following } = this;
      if (following === undefined) return true;
      await this.jumpTo(following);
      if (run !== this.run || !knownRoute.includes(following)) break;
    }
    return false;
  }

  async #moveTo(step: Step | undefined): Promise<boolean> {
    if (step !== undefined) await this.jumpTo(step);
    return step !== undefined;
  }

  #neighbour(offset: number): Step | undefined {
    const { route, current } = this;
    return current === undefined ? undefined : route[route.indexOf(current) + offset];
  }
}
