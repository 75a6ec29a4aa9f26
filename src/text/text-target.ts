import { directionOf } from '../locale/direction.js';
import { OwnContent } from './own-content.js';

/** An element whose content an `<ml-text>` writes, and can put back as it was. */
export class TextTarget {
  readonly content: OwnContent;
  /** What the page had in the attributes that are overwritten. */
  #originals: Map<string, string | null> | undefined;

  constructor(
    readonly element: Element,
    onContentChange: () => void,
  ) {
    this.content = new OwnContent(element, onContentChange);
  }

  /** @param locale The language of a text that fell back. Without it, that mark is removed. */
  markLanguage(locale: string | false): void {
    if (!locale) return this.#restoreAttributes();
    this.overwrite('lang', locale);
    this.overwrite('dir', directionOf(locale));
  }

  overwrite(name: string, value: string): void {
    this.#originals ??= new Map();
    if (!this.#originals.has(name)) this.#originals.set(name, this.element.getAttribute(name));
    this.element.setAttribute(name, value);
  }

  restore(): void {
    this.content.restore();
    this.#restoreAttributes();
  }

  #restoreAttributes(): void {
    this.#originals?.forEach((value, name) => {
      if (value === null) this.element.removeAttribute(name);
      else this.element.setAttribute(name, value);
    });
    this.#originals = undefined;
  }
}
