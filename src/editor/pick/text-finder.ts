import { managerAt } from '../../text/context.js';
import { kitTextIds } from '../../text/kit-texts.js';
import type { LanguageManager } from '../../text/language-manager.js';
import type { MlText } from '../../text/ml-text.js';
import type { Table } from '../model/table.js';
import { ancestry, drawnChildren, owners } from './flat-tree.js';

/** A text on the page. */
export interface Target {
  readonly id: string;
  readonly element: Element;
}

/** Any other `x-id` attribute counts only if it names a text that exists. */
const TEXT_ATTRIBUTES = ['label', 'heading', 'hint', 'placeholder'];

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** What an element itself shows, without its child elements. A slot has no box, so it counts as text. */
function ownText(element: Element): string {
  if (element instanceof HTMLSlotElement) return '';
  const nodes = [...(element.shadowRoot ?? element).childNodes].flatMap((node) =>
    node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : node,
  );
  const texts = nodes.map((node) => (node instanceof Text ? node.data : ''));
  const isField = element.matches('input, textarea');
  return tidy(isField ? (element.getAttribute('placeholder') ?? '') : texts.join(''));
}

/** Tells which of a table's texts the elements of the page show. */
export class TextFinder {
  readonly #table: Table;
  readonly #isIgnored: (element: Element) => boolean;
  readonly #idsByText = new Map<string, Map<string, string>>();

  constructor(table: Table, isIgnored: (element: Element) => boolean) {
    this.#table = table;
    this.#isIgnored = isIgnored;
  }

  /** The text that a click on an element means. */
  at(clicked: Element): Target | undefined {
    const path = [...ancestry(clicked)].filter(({ localName }) => localName !== 'slot');
    const [element] = path;
    if (!element || path.some(this.#isIgnored)) return undefined;
    const shown = this.#shownBy(path.find(({ localName }) => localName === 'ml-text') ?? element);
    if (shown) return shown;
    // A click beside a text, as on the edge of a button or in a field, means that text.
    for (const owner of owners(element)) {
      const [first, second] = this.within(owner);
      if (first && !second) return first;
      const [id] = second && owner.shadowRoot ? this.#namedBy(owner) : [];
      if (id !== undefined) return { id, element: owner };
    }
    return undefined;
  }

  /** The visible texts in an element, in the order of the page. */
  *within(element: Element): Generator<Target> {
    if (this.#isIgnored(element)) return;
    const isVisible = element.checkVisibility();
    if (!isVisible && getComputedStyle(element).display !== 'contents') return;

    const found = new Set<string>();
    const shown = this.#shownBy(element);
    if (shown) {
      found.add(shown.id);
      yield shown;
    }
    if (element.localName === 'ml-text') return;
    for (const child of drawnChildren(element)) {
      for (const target of this.within(child)) {
        found.add(target.id);
        yield target;
      }
    }
    // Such as an image's `alt`, or an option of a closed list.
    for (const id of isVisible ? this.#namedBy(element) : []) {
      if (!found.has(id)) yield { id, element };
    }
  }

  #shownBy(element: Element): Target | undefined {
    const isTextElement = element.localName === 'ml-text';
    if (isTextElement && element.hasAttribute('for')) return undefined;
    const id = isTextElement ? (element as MlText).textId : this.#idOfOwnText(element);
    return id && this.#isInTable(id, element) ? { id, element } : undefined;
  }

  /** Two ids can have one text, so an id that an element nearby names comes first. */
  #idOfOwnText(element: Element): string | undefined {
    const text = ownText(element);
    if (!text) return undefined;
    const manager = managerAt(element);
    for (const ancestor of ancestry(element)) {
      const id = this.#namedBy(ancestor).find((name) => tidy(manager.getTextByID(name)) === text);
      if (id !== undefined) return id;
    }
    return this.#namedBy(element)[0] ?? this.#lookUp(text, manager);
  }

  /** The ids in an element's `x-id` attributes, and those of each `<ml-text for>` that names it. */
  #namedBy(element: Element): string[] {
    const properties = element as unknown as Record<string, unknown>;
    const usual = TEXT_ATTRIBUTES.map(
      (name) => properties[`${name}Id`] ?? element.getAttribute(`${name}-id`),
    );
    const others = [...element.attributes]
      .filter(({ name, value }) => /^(?!data-).+-id$/.test(name) && this.#table.has(value))
      .map(({ value }) => value);
    const root = element.getRootNode() as ParentNode;
    const selector = `ml-text[for="${CSS.escape(element.id)}"]`;
    const writers = element.id ? [...root.querySelectorAll<MlText>(selector)] : [];

    const ids = new Set([...usual, ...others, ...writers.map(({ textId }) => textId)]);
    return [...ids].filter(
      (id): id is string => typeof id === 'string' && id !== '' && this.#isInTable(id, element),
    );
  }

  /** A text that came through a `LanguageController` leaves no trace but its words. */
  #lookUp(text: string, manager: LanguageManager): string | undefined {
    let ids = this.#idsByText.get(manager.locale);
    if (!ids) {
      const all = [...kitTextIds(), ...this.#table.ids.toReversed()];
      ids = new Map(all.map((id) => [tidy(manager.getTextByID(id)), id]));
      this.#idsByText.set(manager.locale, ids);
    }
    return ids.get(text);
  }

  /** Another provider's text is not this table's, even if the id is the same. */
  #isInTable(id: string, element: Element): boolean {
    const { strings } = managerAt(element);
    if (strings === this.#table.strings) return true;
    return this.#table.has(id) && !strings.getLocales().some((tag) => strings.getEntry(id, tag));
  }
}
