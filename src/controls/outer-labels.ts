import type { ReactiveController, ReactiveControllerHost } from 'lit';

type Host = ReactiveControllerHost & HTMLElement & { readonly labels: NodeList };

/**
 * Follows the text of a host's `<label for>` and `aria-labelledby`. Neither reaches into a shadow
 * root, so the native element there needs a copy.
 */
export class OuterLabels implements ReactiveController {
  readonly #host: Host;
  readonly #observer = new MutationObserver(() => this.#check());
  #text = '';
  #usesLabelElements = false;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
    host.addEventListener('focusin', this.#check);
  }

  read(usesLabelElements: boolean): string {
    this.#usesLabelElements = usesLabelElements;
    const labels = this.#find();
    for (const label of labels) {
      this.#observer.observe(label, { subtree: true, childList: true, characterData: true });
    }
    return (this.#text = labels.map(this.#textOf).join(' ').trim());
  }

  hostConnected(): void {
    // A label may come after its control in what is being parsed or rendered.
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', this.#check);
    else queueMicrotask(this.#check);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #find(): Node[] {
    const host = this.#host;
    if (!host.isConnected) return [];
    const ids = host.getAttribute('aria-labelledby')?.split(/\s+/);
    if (ids) return ids.flatMap((id) => (host.getRootNode() as Document).getElementById(id) ?? []);
    // Asking for `labels` searches the whole page.
    const mayHaveLabels = this.#usesLabelElements && (host.id || host.closest('label'));
    return mayHaveLabels ? [...host.labels] : [];
  }

  /** A label may wrap the control, whose options are no part of its name. */
  readonly #textOf = (node: Node): string => {
    if (node === this.#host || node instanceof Comment) return '';
    return node instanceof Text ? node.data : [...node.childNodes].map(this.#textOf).join('');
  };

  readonly #check = (): void => {
    if (this.#text !== this.read(this.#usesLabelElements)) this.#host.requestUpdate();
  };
}
