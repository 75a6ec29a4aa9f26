import { IllegalArgumentError, NoSuchElementError } from '../errors.js';
import { requireLocale } from '../locale/tag.js';

export type BundleElements = ReadonlyMap<string, unknown> | Record<string, unknown>;

/** The values of one locale, of any type. What it lacks, it takes from its `parent`. */
export class ResourceBundle {
  readonly #locale: string;
  readonly #elements: Map<string, unknown>;
  #parent: ResourceBundle | null = null;

  constructor(locale: string, elements: BundleElements, parent: ResourceBundle | null = null) {
    this.#locale = requireLocale(locale);
    this.#elements = new Map<string, unknown>(
      elements instanceof Map ? elements : Object.entries(elements),
    );
    this.parent = parent;
  }

  /** The bundle that is searched next, or `null`. */
  get parent(): ResourceBundle | null {
    return this.#parent;
  }

  set parent(parent: ResourceBundle | null) {
    for (let bundle = parent; bundle; bundle = bundle.parent) {
      if (bundle === this) throw new IllegalArgumentError('A bundle cannot be its own ancestor');
    }
    this.#parent = parent ?? null;
  }

  /** The locale of this bundle's own values, which may be a fallback for the one asked for. */
  getLocale(): string {
    return this.#locale;
  }

  /** This bundle's own value, or `null`. Parents are not searched. */
  getDirectElement(key: string): unknown {
    return this.#elements.get(key) ?? null;
  }

  /** The value of this bundle or of its nearest ancestor. Throws `NoSuchElementError` if none. */
  getByName(key: string): unknown {
    if (this.#elements.has(key)) return this.#elements.get(key);
    if (this.#parent?.hasByName(key)) return this.#parent.getByName(key);
    throw new NoSuchElementError(
      `Neither the bundle for ${this.#locale} nor a parent has "${key}"`,
    );
  }

  hasByName(key: string): boolean {
    return this.#elements.has(key) || (this.#parent?.hasByName(key) ?? false);
  }

  /** Every key that `getByName` finds, this bundle's own first. */
  getElementNames(): string[] {
    return [...new Set([...this.#elements.keys(), ...(this.#parent?.getElementNames() ?? [])])];
  }

  hasElements(): boolean {
    return this.#elements.size > 0 || (this.#parent?.hasElements() ?? false);
  }
}
