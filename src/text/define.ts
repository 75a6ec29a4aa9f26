/** `HTMLElement`, or a stand-in that lets a module load where there is no DOM. */
export const BaseElement = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/** Registers a tag, unless there is no DOM or another copy of the kit was first. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.document && !customElements.get(tag)) customElements.define(tag, element);
}

/** A property set before its element was upgraded hides the class's accessor. This hands it over. */
export function upgradeProperties<T extends object>(element: T, names: (keyof T)[]): void {
  for (const name of names) {
    if (!Object.hasOwn(element, name)) continue;
    const value = element[name];
    delete element[name];
    element[name] = value;
  }
}
