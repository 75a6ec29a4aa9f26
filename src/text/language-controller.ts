import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { directionOf, type Direction } from '../locale/direction.js';
import type { TextId, TextParameters } from '../strings/text-types.js';
import { ManagerConnection } from './context.js';
import { LanguageManager } from './language-manager.js';
import type { MessageArgs } from './message.js';
import { hasMarkup, needFor, plainMessages } from './on-demand.js';

type Host = ReactiveControllerHost & Element;

/**
 * Gives a Lit element the texts of its provider. The element updates on a swap, and when a text
 * that it has asked for is edited.
 */
export class LanguageController implements ReactiveController {
  readonly #host: Host;
  readonly #connection: ManagerConnection;
  readonly #onChange: (() => void) | undefined;
  readonly #usedIds = new Set<string>();
  #lastManager: LanguageManager | undefined;
  #unwatch: (() => void) | undefined;

  /** @param onChange Called at once whenever the element is asked to update for its texts. */
  constructor(host: Host, onChange?: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#connection = new ManagerConnection(host, (manager) => this.#follow(manager));
    host.addController(this);
  }

  get manager(): LanguageManager {
    return this.#lastManager ?? LanguageManager.getInstance();
  }

  get locale(): string {
    return this.manager.locale;
  }

  get direction(): Direction {
    return directionOf(this.locale);
  }

  /**
   * A text as a plain string, without markup. With `args` it is an ICU message.
   * It is empty while the formatter is loading, and the element updates after that.
   */
  text<Id extends TextId>(id: Id, ...args: TextParameters<Id, MessageArgs>): string;
  text(id: string, args?: MessageArgs): string {
    this.#usedIds.add(id);
    const { manager } = this;
    const found = manager.find(id);
    if (!found) return manager.isReady ? manager.missingText(id) : '';
    if (!args && !(found.isHTML && hasMarkup(found.text))) return found.text;

    const need = needFor(this.#host, this.#update);
    return need(plainMessages)?.plainText({ manager, id, args, reportTo: this.#host }, need) ?? '';
  }

  /** The value of an attribute pair such as `label-id` and `label`: the text, else the literal. */
  textOr(id: string | null | undefined, literal: string | null | undefined): string {
    return (id && this.text(id)) || (literal ?? '');
  }

  hostConnected(): void {
    this.#connection.connect();
  }

  hostDisconnected(): void {
    this.#connection.disconnect();
  }

  #follow(manager?: LanguageManager): void {
    this.#unwatch?.();
    this.#unwatch = manager?.watch((id) => {
      if (id === undefined || this.#usedIds.has(id)) this.#update();
    });
    if (!manager) return;
    this.#lastManager = manager;
    this.#update();
  }

  readonly #update = (): void => {
    this.#onChange?.();
    this.#host.requestUpdate();
  };
}
