import { IllegalArgumentError, NoSuchElementError } from '../errors.js';
import type { TextItemData } from './containers.js';
import { ManagerConnection } from './context.js';
import { BaseElement, upgradeProperties } from './define.js';
import { reportError } from './events.js';
import type { LanguageManager } from './language-manager.js';
import {
  needsSanitizer,
  needFor,
  resolveMessage,
  toPlainText,
  type MessageArgs,
} from './message.js';
import { hasMarkup, messages, richText, sanitizer } from './on-demand.js';
import { TextTarget } from './text-target.js';

/**
 * Shows the text with an id, in light DOM. Its own content shows until the text arrives, and in
 * place of a missing one.
 *
 * @tagname ml-text
 * @attr {string} id-suffix - The text's id. If empty, what follows the last `_` of `id` or `name`.
 * @attr {string} args - The message's arguments as JSON. With them, the text is an ICU message.
 * @attr {boolean} html - The text is HTML also if its format cannot say so.
 * @attr {string} for - The id of an element that gets the text instead.
 * @attr {string} attr - With `for`: the text attribute to set, such as `placeholder` or `alt`.
 * @fires {MlErrorEvent} ml-error - The message, its arguments or its target cannot be used.
 */
export class MlText extends BaseElement {
  /** @internal */
  static observedAttributes = ['id-suffix', 'id', 'name', 'args', 'html', 'for', 'attr'];

  readonly #connection = new ManagerConnection(this, (previous) => this.#bind(previous));
  readonly #self = new TextTarget(this, () => this.#render());
  /** The element that `for` names, once it is found. */
  #other: TextTarget | undefined;
  #args: MessageArgs | string | null | undefined;
  /** Whether `html` or `for` is there. It is kept here because a swap must not read attributes. */
  #hasOptions = false;

  /** The message's arguments. With them, the text is an ICU message. */
  get args(): MessageArgs | null | undefined {
    if (typeof this.#args === 'string') this.#args = this.#parseArgs(this.#args);
    return this.#args;
  }

  set args(args: MessageArgs | string | null | undefined) {
    this.#args = args;
    this.#render();
  }

  /** The id of the text that it shows. */
  get textId(): string {
    const name = (): string => this.id || (this.getAttribute('name') ?? '');
    return this.getAttribute('id-suffix') || name().replace(/^[^]*_/, '');
  }

  connectedCallback(): void {
    upgradeProperties(this, ['args']);
    this.#connection.connect();
  }

  disconnectedCallback(): void {
    this.#connection.disconnect();
  }

  attributeChangedCallback(name: string, oldValue: string | null, value: string | null): void {
    if (value === oldValue) return;
    if (name === 'args') this.#args = value;
    this.#hasOptions ||= name === 'html' || name === 'for';
    if (this.#connection.manager) this.#bind(this.#connection.manager);
  }

  /** @internal */
  setData({ text, isHTML }: TextItemData, locale?: string): void {
    // Most texts are plain. These few steps are all that a swap takes for them.
    const isPlain =
      !this.#args && !this.#hasOptions && !(isHTML ? hasMarkup(text) : text.includes('<'));
    if (!locale || !isPlain) return this.#render();
    this.#self.showText(text);
    this.#self.markLanguage(locale !== this.#connection.manager?.locale && locale);
  }

  // React updates the children that it rendered through these two, also while they are set aside.

  /** @internal */
  override insertBefore<T extends Node>(node: T, child: Node | null): T {
    this.#restoreBriefly();
    return super.insertBefore(node, child?.parentNode === this ? child : null);
  }

  /** @internal */
  override removeChild<T extends Node>(child: T): T {
    this.#restoreBriefly();
    return child.parentNode ? super.removeChild(child) : child;
  }

  #restoreBriefly(): void {
    this.#self.content.restore();
    queueMicrotask(() => this.#render());
  }

  #bind(previous?: LanguageManager): void {
    previous?.removeContainer(this);
    this.#other?.restore();
    this.#other = undefined;
    if (this.#hasOptions && this.hasAttribute('for')) this.#self.restore();
    this.#connection.manager?.addContainer(this.textId, this);
  }

  #render(): void {
    const manager = this.#connection.manager;
    const target = manager && (this.hasAttribute('for') ? this.#findOther() : this.#self);
    if (!target) return;

    const { textId: id, args } = this;
    const htmlAttribute = this.getAttribute('html');
    const html = htmlAttribute === null ? undefined : htmlAttribute !== 'false';
    const need = needFor(this, () => this.#render());
    // Another locale's text may need these even if this one does not, and a swap cannot wait.
    if (args) [messages, richText].forEach((part) => need<unknown>(part));
    if (html) need(sanitizer);

    const message = resolveMessage({ manager, id, args, html, reportTo: this }, need);
    if (message === undefined) return;
    if (message === null) {
      target.restore();
      if (manager.generateDebugText && manager.isReady) target.showText(manager.missingText(id));
      return;
    }
    if (html === false) message.isHTML = false;

    if (target === this.#self && (args || target.content.hasTags || needsSanitizer(message))) {
      if (needsSanitizer(message) && !need(sanitizer)) return;
      need(richText)?.showMessage(this, target.content, message);
    } else {
      const text = toPlainText(message, need);
      if (text !== undefined) target.showText(text);
    }
    target.markLanguage(message.locale !== manager.locale && message.locale);
  }

  #findOther(isLastTry = false): TextTarget | undefined {
    if (this.#other?.element.isConnected) return this.#other;
    try {
      this.#other = TextTarget.find(this, () => this.#render());
      if (!this.#other && isLastTry) {
        throw new NoSuchElementError(
          `<ml-text for="${this.getAttribute('for')}"> names no element`,
        );
      }
    } catch (error) {
      reportError(this, error);
      return undefined;
    }
    if (!this.#other) {
      // The element may come further down in what is being parsed or rendered.
      const retry = (): unknown => this.isConnected && this.#findOther(true) && this.#render();
      if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', retry);
      else setTimeout(retry);
    }
    return this.#other;
  }

  #parseArgs(json: string): MessageArgs | undefined {
    try {
      const args: unknown = JSON.parse(json || '{}');
      if (typeof args === 'object') return args as MessageArgs;
    } catch {
      // Reported below, like JSON that is no object.
    }
    const problem = `The args of the text "${this.textId}" are not a JSON object: ${json}`;
    reportError(this, new IllegalArgumentError(problem));
    return undefined;
  }
}
