import { FormatError } from '../../errors.js';
import { childElements, getAttribute, type XmlElement } from '../../formats/xml.js';

const DIALOG_NAMESPACE = 'http://openoffice.org/2000/dialog';
const SCRIPT_NAMESPACE = 'http://openoffice.org/2000/script';

const twoDigits = (number: number): string => String(Math.floor(number)).padStart(2, '0');

/** An element of an `.xdl` file, whose attributes are read as LibreOffice reads them. */
export class XdlElement {
  readonly #xml: XmlElement;
  readonly #file: string;

  constructor(xml: XmlElement, file: string) {
    this.#xml = xml;
    this.#file = file;
  }

  /** The local name, or `''` for an element of a foreign namespace. */
  get kind(): string {
    return this.#xml.namespace === DIALOG_NAMESPACE ? this.#xml.localName : '';
  }

  get isEvent(): boolean {
    const { namespace, localName } = this.#xml;
    return (
      [SCRIPT_NAMESPACE, DIALOG_NAMESPACE].includes(namespace) &&
      ['event', 'listener-event'].includes(localName)
    );
  }

  get events(): XdlElement[] {
    return this.#all.filter((child) => child.isEvent);
  }

  /** The child elements other than events. */
  get children(): XdlElement[] {
    return this.#all.filter((child) => !child.isEvent);
  }

  /** The children, each of which must be of one of these kinds. */
  childrenOf(...kinds: string[]): XdlElement[] {
    const { children } = this;
    const stray = children.find((child) => !kinds.includes(child.kind));
    return stray ? stray.fail(`does not belong in <${this.#xml.name}>`) : children;
  }

  /** An empty attribute counts as absent. */
  text(name: string): string | undefined {
    return getAttribute(this.#xml, name, this.#xml.namespace) || undefined;
  }

  /** Reads `"42 "`, `7.9` and `0x10` as 42, 7 and 16, and what is no 32-bit number as 0. */
  integer(name: string): number | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : Number.parseInt(text) | 0;
  }

  number(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const number = Number.parseFloat(text);
    return Number.isFinite(number) ? number : 0;
  }

  boolean(name: string): boolean | undefined {
    const text = this.choice(name, ['true', 'false']);
    return text && text === 'true';
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    return (
      choices.find((choice) => choice === text) ??
      this.fail(`has ${name}="${text}", which is none of: ${choices.join(', ')}`)
    );
  }

  /** Reads `YYYYMMDD` as an ISO date. */
  date(name: string): string | undefined {
    const digits = String(this.integer(name)).padStart(8, '0');
    const date = digits.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
    return new Date(date).toJSON()?.startsWith(date) ? date : undefined;
  }

  /** Reads `HHMMSScc`, which has no leading zeros, as an ISO time. */
  time(name: string): string | undefined {
    const number = this.integer(name) ?? -1;
    const time = [number / 1e6, (number / 1e4) % 100, (number / 100) % 100]
      .map(twoDigits)
      .join(':');
    return /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(time) ? time : undefined;
  }

  /** @param fault Continues a sentence that begins with this element. */
  fail(fault: string): never {
    const { name, line } = this.#xml;
    const id = this.text('id');
    throw new FormatError(this.#file, line, `<${name}>${id ? ` "${id}"` : ''} ${fault}`);
  }

  get #all(): XdlElement[] {
    return childElements(this.#xml).map((child) => new XdlElement(child, this.#file));
  }
}
