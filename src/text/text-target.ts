import { IllegalArgumentError } from '../errors.js';
import { directionOf } from '../locale/direction.js';
import { OwnContent } from './own-content.js';

/** Attributes that people read. One that holds a URL, a style or a handler is never written. */
const TEXT_ATTRIBUTE =
  /^(placeholder|title|alt|label|heading|hint|aria-(label|description|placeholder|roledescription|valuetext))$/;

/** Where an `<ml-text>` writes: an element's content or one of its attributes. */
export class TextTarget {
  readonly content: OwnContent;
  /** What the page had in the attributes that are overwritten. */
  #originals: Map<string, string | null> | undefined;

  constructor(
    readonly element: Element,
    onContentChange: () => void,
    readonly attribute: string | null = null,
  ) {
    this.content = new OwnContent(element, onContentChange);
  }

  /** The target that `for` and `attr` name, or nothing if the page has no such element. */
  static find(host: Element, onContentChange: () => void): TextTarget | undefined {
    const id = host.getAttribute('for') ?? '';
    const attribute = host.getAttribute('attr')?.toLowerCase() ?? null;
    const element = (host.getRootNode() as Document | ShadowRoot).getElementById(id);
    if (!element) return undefined;
    if (attribute ? !TEXT_ATTRIBUTE.test(attribute) : /^(script|style)$/.test(element.localName)) {
      const place = attribute ? `the attribute "${attribute}"` : `a <${element.localName}>`;
      throw new IllegalArgumentError(`<ml-text for="${id}"> may not write ${place}`);
    }
    return new TextTarget(element, onContentChange, attribute);
  }

  showText(text: string): void {
    if (this.attribute) this.#overwrite(this.attribute, text);
    else this.content.showText(text);
  }

  /** Marks a text that fell back with its own language, or removes that mark. */
  markLanguage(locale: string | false): void {
    if (this.attribute) return;
    if (!locale) return this.#restoreAttributes();
    this.#overwrite('lang', locale);
    this.#overwrite('dir', directionOf(locale));
  }

  restore(): void {
    this.content.restore();
    this.#restoreAttributes();
  }

  #overwrite(name: string, value: string): void {
    this.#originals ??= new Map();
    if (!this.#originals.has(name)) this.#originals.set(name, this.element.getAttribute(name));
    this.element.setAttribute(name, value);
  }

  #restoreAttributes(): void {
    this.#originals?.forEach((value, name) => {
      if (value === null) this.element.removeAttribute(name);
      else this.element.setAttribute(name, value);
    });
    this.#originals = undefined;
  }
}
