import type { DialogHandler, MlDialog } from '../dialog/ml-dialog.js';
import { IllegalArgumentError } from '../errors.js';
import { locateDialog, type DialogLibraries } from './dialog-url.js';
import { loadDialogFile, type FileLoader } from './dialog-file.js';
import { placeOfModal, requireParent, type DialogParent } from './placement.js';

export interface DialogProviderOptions {
  /** The folders in which `vnd.sun.star.script:Library.Dialog` URLs are looked up. */
  libraries?: DialogLibraries;
  /** Reads dialogs and their string files in place of `fetch`. */
  loadFile?: FileLoader;
}

export interface DialogArguments {
  /** The element in which the dialog is put, and whose locale it follows. */
  parentWindow?: Element | ShadowRoot;
  /** The object whose methods the dialog's events call. */
  eventHandler?: DialogHandler;
  /** The locales in which an `.xdl` dialog has string files. No other is requested. */
  locales?: string | readonly string[];
  /** The locale that fills the gaps of the others. By default `en-US`. */
  defaultLocale?: string;
}

/** Makes `<ml-dialog>` elements from HTML files and from LibreOffice's `.xdl` files. */
export class DialogProvider {
  readonly #libraries: DialogLibraries;
  readonly #loadFile: FileLoader | undefined;

  constructor({ libraries, loadFile }: DialogProviderOptions = {}) {
    this.#libraries = libraries ?? {};
    this.#loadFile = loadFile;
  }

  /** A modal dialog, which is in the page but not yet open. */
  createDialog(url: string | URL): Promise<MlDialog> {
    return this.createDialogWithArguments(url);
  }

  /** A modal dialog whose events call the methods of `handler`. */
  async createDialogWithHandler(url: string | URL, handler: DialogHandler): Promise<MlDialog> {
    return this.createDialogWithArguments(url, { eventHandler: requireHandler(handler) });
  }

  /** A modal dialog with a parent, a handler or locales. */
  async createDialogWithArguments(url: string | URL, args?: DialogArguments): Promise<MlDialog> {
    const { parentWindow, eventHandler } = args ?? {};
    if (eventHandler !== undefined) requireHandler(eventHandler);
    const parent = parentWindow === undefined ? undefined : requireParent(parentWindow);
    return this.#create(url, placeOfModal(parent), false, args ?? {});
  }

  /**
   * A dialog that shows inline, as the last child of `parent`.
   * @param _windowType Has no meaning, as in LibreOffice.
   */
  async createContainerWindow(
    url: string | URL,
    _windowType: string | null | undefined,
    parent: Element | ShadowRoot,
    handler?: DialogHandler,
    locales?: Pick<DialogArguments, 'locales' | 'defaultLocale'>,
  ): Promise<MlDialog> {
    const place = requireParent(parent);
    if (handler !== undefined) requireHandler(handler);
    return this.#create(url, place, true, { ...locales, eventHandler: handler });
  }

  async #create(
    url: string | URL,
    parent: DialogParent,
    isInline: boolean,
    { eventHandler, locales, defaultLocale }: DialogArguments,
  ): Promise<MlDialog> {
    const loadFile = this.#loadFile;
    const file = await loadDialogFile(locateDialog(url, this.#libraries), loadFile);
    const { buildDialog } = await (file.isXdl
      ? import('./xdl/index.js')
      : import('./html/index.js'));
    const dialog = await buildDialog(file, { parent, loadFile, locales, defaultLocale });
    try {
      // The page may have moved on while the files were loading.
      requireParent(parent);
      dialog.handler = eventHandler;
      if (isInline) dialog.inline = true;
      parent.append(dialog);
      await rendered(dialog);
      return dialog;
    } catch (error) {
      dialog.dispose();
      throw error;
    }
  }
}

function requireHandler(handler: unknown): DialogHandler {
  if (Object(handler) === handler) return handler as DialogHandler;
  throw new IllegalArgumentError(`The handler is ${handler ? 'not an object' : 'missing'}`);
}

function rendered(dialog: MlDialog): Promise<unknown> {
  const elements = [dialog, ...dialog.querySelectorAll('*')] as Partial<MlDialog>[];
  return Promise.all(elements.flatMap(({ updateComplete }) => updateComplete ?? []));
}
