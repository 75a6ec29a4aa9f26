import { IllegalArgumentError, NoSuchElementError } from '../errors.js';
import { reportError } from './events.js';
import type { LanguageManager } from './language-manager.js';
import { needsSanitizer, resolveMessage, toPlainText, type MessageArgs } from './message.js';
import { needFor, sanitizer } from './on-demand.js';
import { showMessage } from './rich-text.js';
import { TextTarget } from './text-target.js';

export { loadSanitizer } from './rich-text.js';

/** Attributes that people read. One that holds a URL, a style or a handler is never written. */
const TEXT_ATTRIBUTE =
  /^(placeholder|title|alt|label|heading|hint|aria-(label|description|placeholder|roledescription|valuetext))$/;

interface Host extends HTMLElement {
  readonly textId: string;
  readonly args: MessageArgs | null | undefined;
}

/** What an `<ml-text>` does beyond plain text: arguments, markup, and `for` with `attr`. */
export class MessageView {
  readonly #host: Host;
  readonly #self: TextTarget;
  readonly #update: () => void;
  /** The element that `for` names, once it is found. */
  #other: TextTarget | undefined;
  #refusedArgs: unknown;

  constructor(host: Host, self: TextTarget, update: () => void) {
    this.#host = host;
    this.#self = self;
    this.#update = update;
  }

  /** Gives the element that `for` named its own text back. */
  release(): void {
    this.#other?.restore();
    this.#other = undefined;
  }

  /** @param givenArgs The arguments as the page gave them: an object, or JSON. */
  render(manager: LanguageManager, givenArgs: unknown): void {
    const host = this.#host;
    const target = host.hasAttribute('for') ? this.#findOther() : this.#self;
    if (!target) return;

    const id = host.textId;
    const args = this.#checkedArgs(givenArgs);
    const htmlAttribute = host.getAttribute('html');
    const html = htmlAttribute === null ? undefined : htmlAttribute !== 'false';
    const need = needFor(host, this.#update);
    // Another locale's text may have markup even if this one has none.
    if (html) need(sanitizer);

    const message = resolveMessage({ manager, id, args, html, reportTo: host }, need);
    if (message === undefined) return;
    if (message === null) {
      target.restore();
      const debugText = manager.isReady && manager.missingText(id);
      if (debugText) this.#showText(target, debugText);
      return;
    }
    if (html === false) message.isHTML = false;

    if (target !== this.#self) {
      const text = toPlainText(message, need);
      if (text !== undefined) this.#showText(target, text);
    } else if (!needsSanitizer(message) || need(sanitizer)) {
      showMessage(host, target.content, message);
    }
    if (!this.#attribute) target.markLanguage(message.locale !== manager.locale && message.locale);
  }

  #checkedArgs(given: unknown): MessageArgs | null | undefined {
    const { args, textId } = this.#host;
    if (!given || typeof args === 'object') return args;
    if (given !== this.#refusedArgs) {
      const problem = `The args of the text "${textId}" are not a JSON object: ${given as string}`;
      reportError(this.#host, new IllegalArgumentError(problem));
    }
    this.#refusedArgs = given;
    return undefined;
  }

  get #attribute(): string | undefined {
    return this.#other && this.#host.getAttribute('attr')?.toLowerCase();
  }

  #showText(target: TextTarget, text: string): void {
    if (this.#attribute) target.overwrite(this.#attribute, text);
    else target.content.showText(text);
  }

  #findOther(isLastTry = false): TextTarget | undefined {
    if (this.#other?.element.isConnected) return this.#other;
    this.#other = undefined;
    this.#self.restore();

    const host = this.#host;
    const id = host.getAttribute('for') ?? '';
    const element = (host.getRootNode() as Document | ShadowRoot).getElementById(id);
    const refusal = element && this.#refusalOf(element);
    if (refusal) {
      reportError(host, new IllegalArgumentError(`<ml-text for="${id}"> may not write ${refusal}`));
    } else if (element) {
      this.#other = new TextTarget(element, this.#update);
    } else if (isLastTry) {
      reportError(host, new NoSuchElementError(`<ml-text for="${id}"> names no element`));
    } else {
      // The element may come further down in what is being parsed or rendered.
      const retry = (): unknown =>
        host.isConnected && host.hasAttribute('for') && this.#findOther(true) && this.#update();
      if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', retry);
      else setTimeout(retry);
    }
    return this.#other;
  }

  /** Names the place if a text there could run or load something. */
  #refusalOf({ localName }: Element): string | false {
    const attribute = this.#host.getAttribute('attr')?.toLowerCase();
    if (attribute) return !TEXT_ATTRIBUTE.test(attribute) && `the attribute "${attribute}"`;
    return /^(script|style)$/.test(localName) && `a <${localName}>`;
  }
}
