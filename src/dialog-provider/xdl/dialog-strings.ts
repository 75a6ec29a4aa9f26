import type { MlDialog } from '../../dialog/ml-dialog.js';
import { reportError, type MlErrorEvent } from '../../text/events.js';
import { LanguageController } from '../../text/language-controller.js';
import { LanguageManager } from '../../text/language-manager.js';
import type { StringFiles } from './string-files.js';

export const isReference = (text: string | undefined): boolean => !!text?.startsWith('&');

/**
 * The texts of one dialog. They are kept in a child of the manager around the dialog, so that they
 * swap together with the page's and never mix with those of another dialog.
 */
export class DialogStrings {
  readonly #dialog: MlDialog;
  readonly #files: StringFiles | undefined;
  readonly #updates: (() => void)[] = [];
  #parent!: LanguageManager;
  #manager!: LanguageManager;

  /** @param files Unset if the dialog refers to no string. */
  constructor(dialog: MlDialog, parent: LanguageManager, files: StringFiles | undefined) {
    this.#dialog = dialog;
    this.#files = files;
    this.#follow(parent);
    const surroundings = new LanguageController(dialog, () => {
      if (surroundings.manager !== this.#parent) this.#follow(surroundings.manager);
    });
    dialog.addEventListener('ml-dispose', () => this.#manager.dispose());
  }

  /** Resolves when the strings of the current locale are there. */
  get ready(): Promise<void> {
    return this.#manager.ready;
  }

  get locale(): string {
    return this.#manager.locale;
  }

  /** The string that a `&key` stands for. Any other text, and a key that no file has, stays. */
  resolve(text: string): string {
    return (isReference(text) ? this.#manager.find(text.slice(1))?.text : text) ?? text;
  }

  /** The locale that a `&key` was found in. That of any other text is not known. */
  languageOf(text: string): string | undefined {
    return isReference(text) ? this.#manager.find(text.slice(1))?.locale : undefined;
  }

  /** Calls back now, and whenever a text or the locale may have changed. */
  watch(update: () => void): void {
    this.#updates.push(update);
    update();
  }

  /**
   * Keeps a property of a control at a text, until the user or a handler gives it another value.
   * @param text Gives the text in the current locale.
   */
  bind<Key extends string>(
    target: Partial<Record<Key, unknown>>,
    key: Key,
    text: () => string,
  ): void {
    let shown = (target[key] = text());
    this.#updates.push(() => {
      if (target[key] === shown) shown = target[key] = text();
    });
  }

  #follow(parent: LanguageManager): void {
    const files = this.#files;
    this.#manager?.dispose();
    this.#parent = parent;
    const manager = (this.#manager = new LanguageManager({
      parent,
      src: files && ((locale) => files.read(locale)),
      locales: files?.locales,
      defaultLocale: files?.defaultLocale,
    }));
    const refresh = (): void => {
      if (manager.isReady) for (const update of this.#updates) update();
    };
    manager.watch(refresh);
    manager.addEventListener('ml-error', (event) => {
      event.preventDefault();
      // Until the dialog is in the page, a failure rejects its creation.
      if (this.#dialog.isConnected) reportError(this.#dialog, (event as MlErrorEvent).error);
    });
    refresh();
  }
}
