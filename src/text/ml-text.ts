import type { TextItemData } from './containers.js';
import { ManagerConnection } from './context.js';
import { BaseElement, upgradeProperties } from './define.js';
import type { LanguageManager } from './language-manager.js';
import type { MessageView } from './message-view.js';
import type { MessageArgs } from './message.js';
import { MlProvider } from './ml-provider.js';
import { hasMarkup, messages, messageView, needFor } from './on-demand.js';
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

  readonly #self = new TextTarget(this, () => this.#render());
  /** The manager while the element is connected. */
  #manager: LanguageManager | undefined;
  #connection: ManagerConnection | undefined;
  #view: MessageView | undefined;
  #args: MessageArgs | string | null | undefined;
  /** Whether `html` or `for` is there. It is kept here because a swap must not read attributes. */
  #hasOptions = false;

  /** The message's arguments. With them, the text is an ICU message. */
  get args(): MessageArgs | null | undefined {
    try {
      return typeof this.#args === 'string' ? (JSON.parse(this.#args) as MessageArgs) : this.#args;
    } catch {
      // The view reports it.
      return undefined;
    }
  }

  set args(args: MessageArgs | string | null | undefined) {
    this.#args = args;
    this.#render();
  }

  /** The id of the text that it shows. */
  get textId(): string {
    return (
      this.getAttribute('id-suffix') ||
      (this.id || (this.getAttribute('name') ?? '')).replace(/^[^]*_/, '')
    );
  }

  connectedCallback(): void {
    upgradeProperties(this, ['args']);
    this.findManager();
  }

  disconnectedCallback(): void {
    this.#connection?.disconnect();
    this.#bind();
  }

  attributeChangedCallback(name: string, oldValue: string | null, value: string | null): void {
    if (value === oldValue) return;
    if (name === 'args') this.#args = value === '' ? '{}' : value;
    this.#hasOptions ||= name === 'html' || name === 'for';
    if (this.#manager) this.#bind(this.#manager);
  }

  /**
   * Usually only built-in elements lie between a text and its provider. Walking past them costs a
   * fraction of a context event and a subscription.
   * @internal
   */
  findManager(): void {
    if (!this.isConnected) return;
    let node = this.parentElement;
    while (node && !node.localName.includes('-') && !node.shadowRoot) node = node.parentElement;
    if (node instanceof MlProvider) this.#use(node.manager);
    else (this.#connection ??= new ManagerConnection(this, (found) => this.#use(found))).connect();
  }

  /** @internal */
  setData({ text, isHTML }: TextItemData, locale?: string): void {
    const manager = this.#manager!;
    const self = this.#self;
    const isRich = isHTML ? hasMarkup(text) : text.includes('<') && self.content.hasTags;
    if (isRich || this.#args || this.#hasOptions) return this.#renderMessage(manager);

    // Most texts are plain. These few steps are all that a swap takes for them.
    if (locale || (text && manager.isReady)) self.content.showText(text);
    else self.content.restore();
    self.markLanguage(!!locale && locale !== manager.locale && locale);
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

  #use(manager?: LanguageManager): void {
    if (manager !== this.#manager) this.#bind(manager);
  }

  #bind(manager?: LanguageManager): void {
    this.#manager?.removeContainer(this);
    this.#view?.release();
    this.#manager = manager;
    manager?.addContainer(this.textId, this);
  }

  #render(): void {
    this.#manager?.feed(this.textId, this);
  }

  #renderMessage(manager: LanguageManager): void {
    const update = (): void => this.#render();
    const need = needFor(this, update);
    // Another locale's text may need the formatter even if this one does not, and a swap cannot wait.
    if (this.#args) need(messages);
    const View = need(messageView)?.MessageView;
    if (View) (this.#view ??= new View(this, this.#self, update)).render(manager, this.#args);
  }
}
