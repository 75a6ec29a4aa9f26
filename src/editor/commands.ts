import { toError } from '../errors.js';
import type { CatalogFormat } from '../formats/catalog.js';
import type { EditorContext } from './editor-context.js';
import { downloadTexts, readFiles } from './files.js';
import type { GridController } from './grid-controller.js';
import { performImport } from './model/import-plan.js';
import type { TableModel } from './model/table-model.js';
import { isBehindModal } from './pick/flat-tree.js';
import { AddIdPrompt, AddLocalePrompt } from './prompts/add-prompts.js';
import { ExportPrompt } from './prompts/export-prompt.js';
import { ImportPrompt } from './prompts/import-prompt.js';
import type { Prompts } from './prompts/prompts.js';
import { textPrompt } from './prompts/text-prompt.js';

/** What the editor's buttons and keys do, and where the focus goes afterwards. */
export class Commands {
  /** What went wrong in the last import or download. */
  failures: Error[] = [];
  /** What was last removed, for a screen reader to say. */
  removed: string | undefined;

  readonly #editor: EditorContext;
  readonly #grid: GridController;
  readonly #prompts: Prompts;
  #format: CatalogFormat = 'xml';

  constructor(editor: EditorContext, grid: GridController, prompts: Prompts) {
    this.#editor = editor;
    this.#grid = grid;
    this.#prompts = prompts;
  }

  readonly addId = this.#reporting(async () => {
    const prompt = new AddIdPrompt(this.#editor);
    if (!(await this.#prompts.ask(prompt))) return;
    this.#model.edits.addId(prompt.id);
    this.#grid.show('edit', { id: prompt.id, locale: this.#model.table.defaultLocale });
  });

  readonly addLocale = this.#reporting(async () => {
    const { table, edits } = this.#model;
    const prompt = new AddLocalePrompt(this.#editor);
    if (!(await this.#prompts.ask(prompt)) || !prompt.locale) return;
    const { locale } = prompt;
    await this.#editor.session.loadIfExists(locale);
    if (!table.locales.includes(locale)) edits.addLocale(locale);
    if (prompt.showsOnPage) table.strings.setCurrentLocale(locale);
    this.#grid.show('focus', { id: this.#editor.session.grid.rows[0] ?? null, locale });
  });

  readonly download = this.#reporting(async () => {
    const prompt = new ExportPrompt(this.#editor, this.#workingLocale, this.#format);
    if (!(await this.#prompts.ask(prompt))) return;
    this.#format = prompt.request.format;
    await downloadTexts(this.#model, prompt.request);
  });

  readonly chooseFiles = (): void => {
    this.#editor.host.shadowRoot!.querySelector<HTMLElement>('input[type=file]')!.click();
  };

  readonly importFiles = this.#reporting(async (files: File[]) => {
    const { session } = this.#editor;
    const { parts, failures } = await readFiles(files, this.#workingLocale);
    const loadLocales = (): Promise<unknown> =>
      Promise.all(parts.map(({ locale }) => session.loadIfExists(locale)));
    this.failures = failures;
    await loadLocales();
    if (!parts.length || !(await this.#prompts.ask(new ImportPrompt(this.#editor, parts)))) return;
    await loadLocales();
    performImport(session.model, parts);
    this.#grid.show('reveal', { id: session.grid.active.id, locale: parts[0]!.locale });
  });

  /** Edits a text that was picked on the page, in the locale that the page shows. */
  readonly editPicked = this.#reporting(async (id: string) => {
    const { table, edits } = this.#model;
    const locale = table.strings.getCurrentLocale();
    // A hidden editor's dialog would block the page without being seen.
    if (!locale || !this.#editor.host.checkVisibility()) return;
    if (table.has(id) && !isBehindModal(this.#editor.host)) {
      return this.#grid.show('edit', { id, locale });
    }
    if (await this.#prompts.ask(textPrompt(this.#editor, id, locale))) edits.endTyping();
    else edits.cancelTyping();
    if (table.has(id)) this.#editor.session.grid.goTo({ id, locale });
  });

  readonly discard = (): void => {
    this.#model.edits.discardAll();
    this.#editor.session.draft!.hasRestored = false;
    this.focusGrid();
  };

  readonly replaceDraft = (): void => {
    this.#editor.session.draft?.replace();
    this.focusGrid();
  };

  focusGrid(): void {
    this.#grid.show('focus');
  }

  /** Undoes or redoes a step, and shows the place if the step has one. */
  travel(command: 'undo' | 'redo', then: 'reveal' | 'focus'): void {
    const { table, edits } = this.#model;
    const [change] = edits[command]();
    const [id, otherId] = change?.kind === 'write' ? change.entries.keys() : [];
    const isOneRow = id !== undefined && otherId === undefined && table.has(id);
    this.removed = undefined;
    this.#grid.show(then, change && isOneRow ? { id, locale: change.locale } : undefined);
  }

  showOnPage(locale: string): void {
    this.#model.table.strings.setCurrentLocale(locale);
    this.focusGrid();
  }

  accept(id: string, locale: string): void {
    this.#model.edits.accept(id, locale);
    this.focusGrid();
  }

  makeDefault(locale: string): void {
    this.#model.edits.setDefaultLocale(locale);
    this.focusGrid();
  }

  /** Removes the text, id or locale that is active in the grid. */
  removeActive(): void {
    const { id, locale } = this.#editor.session.grid.active;
    if (id !== null && locale !== null) this.#model.edits.removeText(id, locale);
    else if (id !== null) this.removeId(id);
    else if (locale !== null) this.removeLocale(locale);
  }

  removeId(id: string): void {
    this.#model.edits.removeId(id);
    this.removed = id;
    this.focusGrid();
  }

  removeLocale(locale: string): void {
    this.#model.edits.removeLocale(locale);
    this.removed = this.#editor.words.localeName(locale);
    this.focusGrid();
  }

  get #model(): TableModel {
    return this.#editor.session.model;
  }

  get #workingLocale(): string {
    const { session, words } = this.#editor;
    const shown = this.#model.table.strings.getCurrentLocale();
    return session.grid.active.locale ?? shown ?? words.texts.locale;
  }

  /** Nobody awaits a command, so what it throws becomes a notice. */
  #reporting<Args extends unknown[]>(
    command: (...args: Args) => Promise<void>,
  ): (...args: Args) => void {
    return (...args) => {
      this.failures = [];
      void command(...args)
        .catch((error) => this.failures.push(toError(error)))
        .then(() => this.#editor.host.requestUpdate());
    };
  }
}
