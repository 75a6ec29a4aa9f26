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

/** Which container shows which id, in both directions. */
export class Containers {
  readonly #ids = new Map<TextContainer, string>();
  readonly #byId = new Map<string, Set<TextContainer>>();

  /** Returns whether the container is new. */
  add(id: string, container: TextContainer): boolean {
    if (this.#ids.has(container)) return false;
    this.#ids.set(container, id);
    this.#byId.set(id, (this.#byId.get(id) ?? new Set<TextContainer>()).add(container));
    return true;
  }

  remove(container: TextContainer): void {
    const id = this.#ids.get(container)!;
    this.#ids.delete(container);
    const others = this.#byId.get(id);
    others?.delete(container);
    if (!others?.size) this.#byId.delete(id);
  }

  /** Visits the containers of one id, or all of them. */
  forEach(id: string | undefined, visit: (id: string, container: TextContainer) => void): void {
    if (id === undefined) this.#ids.forEach(visit);
    else this.#byId.get(id)?.forEach((container) => visit(id, container));
  }
}
