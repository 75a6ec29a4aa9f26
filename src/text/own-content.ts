const watched = new WeakMap<Node, OwnContent>();
let observer: MutationObserver | undefined;

/**
 * Shows a text in an element and keeps the element's own children aside, intact and in order, so
 * that they can come back and that a framework can go on updating them.
 */
export class OwnContent {
  /** Puts back the children that the shown text has borrowed. */
  returnBorrowed: (() => void) | undefined;

  readonly #element: Element;
  readonly #onChange: () => void;
  #aside: DocumentFragment | undefined;
  #shown: Node[] | undefined;
  #text: Text | undefined;
  #value: string | undefined;

  /** @param onChange Called when the parser or a script has changed the element's children. */
  constructor(element: Element, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
  }

  /** Whether one of the element's own children is marked `data-tag`. */
  get hasTags(): boolean {
    const own = this.#shown ? this.#aside : this.#element;
    return !!(this.returnBorrowed ?? own?.querySelector('[data-tag]'));
  }

  showText(value: string): void {
    if (!this.#text) {
      const text = new Text(value);
      this.setAside();
      this.showNodes([text]);
      this.#text = text;
    } else if (value !== this.#value) {
      this.#text.data = value;
    }
    this.#value = value;
  }

  /** Call {@link setAside} first. */
  showNodes(nodes: Node[]): void {
    // The parser and React write into a last or only Text node, which no observer here would see.
    if (document.readyState === 'loading') nodes.push(new Comment());
    else if (this.#aside) nodes.push(new Text());
    this.#element.append(...nodes);
    this.#shown = nodes;

    if (watched.get(this.#element) === this) return;
    watched.set(this.#element, this);
    observer ??= new MutationObserver((records) => {
      for (const { target } of records) watched.get(target)!.#notice();
    });
    observer.observe(this.#element, { childList: true });
  }

  /** Empties the element, and returns its own children if it has any. */
  setAside(): DocumentFragment | undefined {
    const element = this.#element;
    const shown = this.#shown;
    // With every shown node gone, a script has replaced the content as a whole.
    const isReplaced = shown?.length && !shown.some((node) => node.parentNode === element);
    this.returnBorrowed?.();
    if (isReplaced) this.#aside = undefined;
    for (const node of shown ?? []) if (node.parentNode === element) (node as ChildNode).remove();
    while (element.firstChild) (this.#aside ??= new DocumentFragment()).append(element.firstChild);
    this.#shown = this.#text = this.returnBorrowed = undefined;
    return this.#aside;
  }

  restore(): void {
    if (this.#shown) this.#element.append(...(this.setAside()?.childNodes ?? []));
  }

  #notice(): void {
    const shown = this.#shown;
    const children = this.#element.childNodes;
    const isIntact = (nodes: Node[]): boolean =>
      nodes.length === children.length && nodes.every((node, index) => node === children[index]);
    if (!shown || isIntact(shown)) return;
    this.restore();
    this.#onChange();
  }
}
