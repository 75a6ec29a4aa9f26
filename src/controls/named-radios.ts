import type { MlRadio } from './ml-radio.js';

/** By form, or by root for buttons that have none, and then by name. */
const registry = new WeakMap<Node, Map<string, NamedRadios>>();

const inPageOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Radio buttons that belong together by `name`. They share this, so that none searches the page. */
export class NamedRadios {
  static for(radio: MlRadio): NamedRadios {
    const { name } = radio;
    const scope = name ? (radio.form ?? radio.getRootNode()) : radio;
    const byName = registry.get(scope) ?? new Map<string, NamedRadios>();
    const named = byName.get(name) ?? new NamedRadios();
    registry.set(scope, byName.set(name, named));
    return named;
  }

  readonly radios: MlRadio[] = [];
  checkedRadio: MlRadio | undefined;

  readonly #required = new Set<MlRadio>();
  #wasMissing = false;
  #isRedrawDue = false;

  get isMissing(): boolean {
    return this.#required.size > 0 && !this.checkedRadio;
  }

  /** Takes in a button that is new or has changed. */
  update(radio: MlRadio): void {
    if (!this.radios.includes(radio)) this.radios.push(radio);
    if (radio.required) this.#required.add(radio);
    else this.#required.delete(radio);

    const previous = this.checkedRadio;
    if (radio.wantsCheck) {
      this.checkedRadio = radio;
      if (previous && previous !== radio) previous.checked = false;
    } else if (previous === radio) this.checkedRadio = undefined;
    this.#tellAll();
  }

  remove(radio: MlRadio): void {
    this.radios.splice(this.radios.indexOf(radio), 1);
    this.#required.delete(radio);
    if (this.checkedRadio === radio) this.checkedRadio = undefined;
    this.#tellAll();
  }

  /** A form must know the validity at once. The drawing waits, as buttons come many at a time. */
  #tellAll(): void {
    if (this.#wasMissing !== this.isMissing) this.#requestUpdates();
    this.#wasMissing = this.isMissing;
    if (this.#isRedrawDue) return;
    this.#isRedrawDue = true;
    queueMicrotask(() => {
      this.#isRedrawDue = false;
      this.radios.sort(inPageOrder);
      this.#requestUpdates();
    });
  }

  #requestUpdates(): void {
    for (const radio of this.radios) radio.requestUpdate();
  }
}
