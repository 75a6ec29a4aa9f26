import { IllegalArgumentError } from '../errors.js';
import { ComposedProperty, type ValueChange } from './composed-property.js';
import { ComposedPropertyUIUpdate } from './composed-ui-update.js';
import { createHandler, HandlerChain, type Claim } from './handler-chain.js';
import type { HandlerFactory, InspectorUI, PropertyHandler } from './property-handler.js';
import { PropertyLine, type Controls, type LineOwner } from './property-line.js';
import { UnlistedProperty } from './unlisted-property.js';

/** What an inspection tells the element that draws it. */
interface InspectionObserver {
  lineChanged(line: PropertyLine): void;
  categoriesChanged(): void;
  edited(line: PropertyLine, value: unknown, oldValues: unknown[]): void;
  failed(error: unknown): void;
}

/** One set of objects with its handlers and lines, from `open()` to `close()`. */
export class Inspection implements LineOwner {
  readonly lines = new Map<string, PropertyLine>();
  readonly hiddenCategories = new Set<string>();
  isClosed = false;

  readonly #observer: InspectionObserver;
  readonly #chains: HandlerChain[];
  readonly #uiUpdate = new ComposedPropertyUIUpdate(this.#createDelegator(), (name) =>
    this.lines.has(name),
  );
  readonly #writes = new Set<Promise<unknown>>();
  /** Each line's latest rebuild. The inspection is open only when the first ones are done. */
  readonly #rebuilds = new Map<string, Promise<void>>();
  #unlisted: UnlistedProperty[] = [];
  #isInitialized = false;

  constructor(
    objects: readonly unknown[],
    readonly controls: Controls,
    observer: InspectionObserver,
  ) {
    this.#observer = observer;
    const notified = (name?: string): void => void this.refresh(name);
    this.#chains = objects.map(
      (object) => new HandlerChain(object, { notified, failed: (error) => this.failed(error) }),
    );
  }

  /** Creates the handlers and the lines. It ends early if the inspection is closed meanwhile. */
  async open(factories: readonly HandlerFactory[]): Promise<void> {
    const created = new Set<PropertyHandler>();
    await Promise.all(this.#chains.map((chain) => this.#fill(chain, factories, created)));
    await this.#createLines();
    this.#unlisted = this.#findUnlisted();
    await this.refresh();
    if (this.isClosed) return;

    this.#isInitialized = true;
    const listed = [...this.lines.values()].flatMap(({ name, property: { claims, values } }) =>
      claims.map((_, objectIndex) => ({ name, objectIndex, value: values[objectIndex] })),
    );
    const firstCalls = [...listed, ...this.#unlisted].map(({ name, objectIndex, value }) => {
      return () => this.#actuate(name, { objectIndex, oldValue: undefined, newValue: value }, true);
    });
    await this.#asOneUpdate(firstCalls);
    await Promise.all(this.#rebuilds.values());
  }

  /** Reads one property again, or all of them. */
  async refresh(name?: string): Promise<void> {
    if (this.isClosed) return;
    const lines = name === undefined ? [...this.lines.values()] : [this.lines.get(name)];
    const unlisted = this.#unlisted.filter((each) => name === undefined || each.name === name);
    await Promise.all([
      ...lines.flatMap((line) => line?.update() ?? []),
      ...unlisted.map((property) => this.#readUnlisted(property)),
    ]);
  }

  /** Asks every handler. After a veto, those that had agreed are reactivated. */
  async suspend(suspend: boolean): Promise<boolean> {
    const agreed: PropertyHandler[] = [];
    for (const handler of this.#chains.flatMap((chain) => [...chain.handlers])) {
      if ((await this.#askToSuspend(handler, suspend)) || !suspend) agreed.push(handler);
      else {
        for (const suspended of agreed) await this.#askToSuspend(suspended, false);
        return false;
      }
    }
    return true;
  }

  /** Disposes the handlers: at once, or when the edits that are under way have been written. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    const dispose = (): void => {
      for (const chain of this.#chains) chain.dispose();
      this.#uiUpdate.dispose();
    };
    if (this.#writes.size) void Promise.allSettled(this.#writes).then(dispose);
    else dispose();
  }

  uiFor(handler: PropertyHandler): InspectorUI {
    return this.#uiUpdate.getUIForPropertyHandler(handler);
  }

  keepAlive(write: Promise<unknown>): void {
    this.#writes.add(write);
    void write.finally(() => this.#writes.delete(write));
  }

  lineChanged(line: PropertyLine): void {
    if (!this.isClosed) this.#observer.lineChanged(line);
  }

  valuesChanged({ name }: PropertyLine | UnlistedProperty, changes: ValueChange[]): void {
    if (!this.#isInitialized || this.isClosed) return;
    void this.#asOneUpdate(changes.map((change) => () => this.#actuate(name, change, false)));
  }

  edited(line: PropertyLine, value: unknown, oldValues: unknown[]): void {
    this.#observer.edited(line, value, oldValues);
  }

  failed(error: unknown): void {
    this.#observer.failed(error);
  }

  async #fill(
    chain: HandlerChain,
    factories: readonly HandlerFactory[],
    created: Set<PropertyHandler>,
  ): Promise<void> {
    for (const [index, factory] of factories.entries()) {
      if (this.isClosed) return;
      const handler = await createHandler(factory, index);
      if (created.has(handler)) {
        throw new IllegalArgumentError(
          `handlerFactories[${index}] must make a new handler for each object`,
        );
      }
      created.add(handler);
      await chain.add(handler);
    }
  }

  async #createLines(): Promise<void> {
    for (const name of this.#chains[0]?.claims.keys() ?? []) {
      const claims = this.#chains.flatMap((chain) => chain.claims.get(name) ?? []);
      if (claims.length < this.#chains.length) continue;
      if (claims.length === 1 || (await this.#isComposable(name, claims)))
        this.lines.set(name, new PropertyLine(new ComposedProperty(name, claims), this));
    }
  }

  #findUnlisted(): UnlistedProperty[] {
    return this.#chains.flatMap(({ dependents, readers }, objectIndex) =>
      [...readers]
        .filter(([name]) => dependents.has(name) && !this.lines.has(name))
        .map(([name, handler]) => new UnlistedProperty(name, objectIndex, handler)),
    );
  }

  async #readUnlisted(property: UnlistedProperty): Promise<void> {
    try {
      this.valuesChanged(property, await property.read());
    } catch (error) {
      if (!this.isClosed) this.failed(error);
    }
  }

  async #isComposable(name: string, claims: Claim[]): Promise<boolean> {
    try {
      for (const { handler } of claims) {
        if (this.isClosed || !((await handler.isComposable?.(name)) ?? true)) return false;
      }
      return true;
    } catch (error) {
      this.failed(error);
      return false;
    }
  }

  /** Each handler hears of its own object's value, so the strictest of them decides. */
  #actuate(name: string, change: ValueChange, isFirstTime: boolean): Promise<unknown> {
    const { objectIndex, newValue, oldValue } = change;
    const tell = async (handler: PropertyHandler): Promise<void> => {
      try {
        const ui = this.uiFor(handler);
        await handler.actuatingPropertyChanged?.(name, newValue, oldValue, ui, isFirstTime);
      } catch (error) {
        if (!this.isClosed) this.failed(error);
      }
    };
    return Promise.all([...(this.#chains[objectIndex]?.dependents.get(name) ?? [])].map(tell));
  }

  /** Holds back what the calls ask of the UI until all have been made. */
  #asOneUpdate(calls: (() => Promise<unknown>)[]): Promise<unknown> {
    this.#uiUpdate.suspendAutoFire();
    const results = calls.map((call) => call());
    if (!this.isClosed) this.#uiUpdate.resumeAutoFire();
    return Promise.all(results);
  }

  async #askToSuspend(handler: PropertyHandler, suspend: boolean): Promise<boolean> {
    try {
      return this.isClosed || (await handler.suspend?.(suspend)) !== false;
    } catch (error) {
      this.failed(error);
      return false;
    }
  }

  #createDelegator(): InspectorUI {
    const change = (name: string, apply: (line: PropertyLine) => unknown): void => {
      const line = this.lines.get(name)!;
      apply(line);
      this.lineChanged(line);
    };
    return {
      enablePropertyUI: (name, enable) => change(name, (line) => (line.isEnabled = enable)),
      enablePropertyUIElements: (name, flags, enable) =>
        change(name, (line) => {
          if (enable) line.enabledElements |= flags;
          else line.enabledElements &= ~flags;
        }),
      showPropertyUI: (name) => change(name, (line) => (line.isShown = true)),
      hidePropertyUI: (name) => change(name, (line) => (line.isShown = false)),
      showCategory: (category, show) => {
        if (show) this.hiddenCategories.delete(category);
        else this.hiddenCategories.add(category);
        this.#observer.categoriesChanged();
      },
      rebuildPropertyUI: (name) => void this.#rebuilds.set(name, this.lines.get(name)!.rebuild()),
    };
  }
}
