import { DisposedError, IllegalArgumentError } from '../errors.js';
import { PropertyLineElement, type InspectorUI } from './property-handler.js';
import { readLineElements } from './spellings.js';

/** Says whether a property exists. Requests for other properties are dropped. */
export type PropertyCheck =
  ((name: string) => boolean) | { hasPropertyByName(name: string): boolean };

const { InputControl, PrimaryButton, SecondaryButton } = PropertyLineElement;

/** One yes-or-no question about each name. A handler's last answer counts, and one no wins. */
class Ballot {
  readonly #objectors = new Map<string, Set<object>>();
  readonly #unfired = new Set<string>();

  constructor(readonly announce: (name: string, isAgreed: boolean) => void) {}

  vote(handler: object, name: string, agrees: boolean): void {
    const objectors = this.#objectors.get(name) ?? new Set();
    if (agrees) objectors.delete(handler);
    else objectors.add(handler);
    this.#objectors.set(name, objectors);
    this.#unfired.add(name);
  }

  fire(): void {
    for (const name of this.#unfired) {
      // First, because the delegator may make further requests while it is being told.
      this.#unfired.delete(name);
      this.announce(name, !this.#objectors.get(name)?.size);
    }
  }

  clear(): void {
    this.#objectors.clear();
    this.#unfired.clear();
  }
}

/**
 * Combines what several handlers ask of one inspector UI, the delegator. Disabled beats enabled,
 * hidden beats shown, and what nobody asked about is left alone.
 */
export class ComposedPropertyUIUpdate {
  #delegator: InspectorUI | undefined;
  #suspensions = 0;
  readonly #propertyCheck: PropertyCheck | null | undefined;
  readonly #uis = new Map<object, InspectorUI>();

  readonly #rebuilt = new Ballot((name) => this.getDelegatorUI().rebuildPropertyUI(name));
  readonly #enabled = new Ballot((name, enable) =>
    this.getDelegatorUI().enablePropertyUI(name, enable),
  );
  readonly #shown = new Ballot((name, show) =>
    show ? this.getDelegatorUI().showPropertyUI(name) : this.getDelegatorUI().hidePropertyUI(name),
  );
  readonly #categories = new Ballot((name, show) => this.getDelegatorUI().showCategory(name, show));
  readonly #elements = [InputControl, PrimaryButton, SecondaryButton].map((flag) => ({
    flag,
    ballot: new Ballot((name, enable) =>
      this.getDelegatorUI().enablePropertyUIElements(name, flag, enable),
    ),
  }));
  readonly #ballots = [
    this.#rebuilt,
    this.#enabled,
    this.#shown,
    this.#categories,
    ...this.#elements.map(({ ballot }) => ballot),
  ];

  constructor(delegatorUI: InspectorUI, propertyCheck?: PropertyCheck | null) {
    if (!delegatorUI) throw new IllegalArgumentError('The delegator UI is missing');
    this.#delegator = delegatorUI;
    this.#propertyCheck = propertyCheck;
  }

  /** The UI that receives the combined requests. */
  getDelegatorUI(): InspectorUI {
    this.#checkAlive();
    return this.#delegator!;
  }

  /** The UI object of one handler, which is the same on every call. */
  getUIForPropertyHandler(handler: object): InspectorUI {
    this.#checkAlive();
    if (!handler) throw new IllegalArgumentError('The handler is missing');
    const ui = this.#uis.get(handler) ?? this.#createUI(handler);
    this.#uis.set(handler, ui);
    return ui;
  }

  /** Collects requests without firing them, until `resumeAutoFire` has been called as often. */
  suspendAutoFire(): void {
    this.#checkAlive();
    this.#suspensions++;
  }

  /** Undoes one `suspendAutoFire`. The last one fires what was collected. */
  resumeAutoFire(): void {
    this.#checkAlive();
    this.#suspensions = Math.max(0, this.#suspensions - 1);
    this.#autoFire();
  }

  /** Fires what was collected, also while suspended. */
  fire(): void {
    this.#checkAlive();
    for (const ballot of this.#ballots) ballot.fire();
  }

  /** Whether the property check lets requests for this property through. */
  shouldContinuePropertyHandling(name: string): boolean {
    const check = this.#propertyCheck;
    if (!check) return true;
    return typeof check === 'function' ? check(name) : check.hasPropertyByName(name);
  }

  /** Drops what was collected. From now on, every UI object throws `DisposedError`. */
  dispose(): void {
    this.#delegator = undefined;
    this.#uis.clear();
    for (const ballot of this.#ballots) ballot.clear();
  }

  #createUI(handler: object): InspectorUI {
    const request = (ballots: Ballot[], name: string, agrees: boolean): void => {
      this.#checkAlive();
      const isCategory = ballots.includes(this.#categories);
      if (!isCategory && !this.shouldContinuePropertyHandling(name)) return;
      for (const ballot of ballots) ballot.vote(handler, name, agrees);
      this.#autoFire();
    };
    return {
      enablePropertyUI: (name, enable) => request([this.#enabled], name, enable),
      enablePropertyUIElements: (name, elements, enable) =>
        request(this.#ballotsOf(elements), name, enable),
      showPropertyUI: (name) => request([this.#shown], name, true),
      hidePropertyUI: (name) => request([this.#shown], name, false),
      showCategory: (category, show) => request([this.#categories], category, show),
      rebuildPropertyUI: (name) => request([this.#rebuilt], name, true),
    };
  }

  #ballotsOf(elements: number): Ballot[] {
    this.#checkAlive();
    const flags = readLineElements(elements);
    return this.#elements.filter(({ flag }) => flags & flag).map(({ ballot }) => ballot);
  }

  #autoFire(): void {
    if (this.#suspensions === 0) this.fire();
  }

  #checkAlive(): void {
    if (!this.#delegator) throw new DisposedError('The inspector UI is disposed');
  }
}
