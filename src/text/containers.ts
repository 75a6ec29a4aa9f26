/** A text as the manager hands it out. */
export interface TextItemData {
  id: string;
  text: string;
  isHTML: boolean;
}

/** Anything that shows a text and wants to be told when it changes. */
export interface TextContainer {
  /** @param locale The locale that the text was found in. There is none if it is missing. */
  setData(data: TextItemData, locale?: string): void;
}

/** Which container shows which id. */
export class Containers {
  readonly #ids = new Map<TextContainer, string>();
  /** The other direction. Only pages that edit single texts need it, so it is made on first use. */
  #byId: Map<string, Set<TextContainer>> | undefined;

  /** Returns whether the container is new. */
  add(id: string, container: TextContainer): boolean {
    if (this.#ids.has(container)) return false;
    this.#ids.set(container, id);
    this.#index(id, container);
    return true;
  }

  remove(container: TextContainer): void {
    const id = this.#ids.get(container)!;
    this.#ids.delete(container);
    const others = this.#byId?.get(id);
    others?.delete(container);
    if (!others?.size) this.#byId?.delete(id);
  }

  /** Visits the containers of one id, or all of them. */
  forEach(id: string | undefined, visit: (id: string, container: TextContainer) => void): void {
    if (id === undefined) return this.#ids.forEach(visit);
    if (!this.#byId) {
      this.#byId = new Map();
      this.#ids.forEach(this.#index);
    }
    this.#byId.get(id)?.forEach((container) => visit(id, container));
  }

  readonly #index = (id: string, container: TextContainer): void => {
    this.#byId?.set(id, (this.#byId.get(id) ?? new Set<TextContainer>()).add(container));
  };
}
