import { adoptStyles, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { MlErrorEvent } from '../text/events.js';
import { useKitTexts } from '../text/kit-texts.js';
import type { LanguageController } from '../text/language-controller.js';
import { baseStyles } from '../theme/base-styles.js';
import { buttonStyles } from '../theme/button-styles.js';
import { virtualStyles } from '../virtual/virtual-styles.js';
import { Commands } from './commands.js';
import type { EditorContext } from './editor-context.js';
import { GridController } from './grid-controller.js';
import type { MlStringTable } from './ml-string-table.js';
import { historyCommandOf } from './model/grid-keys.js';
import { PickMode } from './pick/pick-mode.js';
import { Prompts } from './prompts/prompts.js';
import { Session } from './session.js';
import { editorTexts } from './texts/index.js';
import { renderDetails } from './view/details-view.js';
import { editorStyles } from './view/editor-styles.js';
import { gridStyles } from './view/grid-styles.js';
import { renderGrid } from './view/grid-view.js';
import { renderNotices } from './view/notices-view.js';
import { promptStyles } from './view/prompt-styles.js';
import { renderToolbar } from './view/toolbar-view.js';
import { Words } from './words.js';

const DEFAULT_DRAFT_KEY = 'ml-draft';
const STYLES = [baseStyles, buttonStyles, virtualStyles, editorStyles, gridStyles, promptStyles];

/** All that is inside an `<ml-string-table>`. A page loads it when it first shows one. */
export class Editor implements EditorContext, ReactiveController {
  readonly host: MlStringTable;
  readonly words: Words;
  session: Session;

  readonly #grid: GridController;
  readonly #prompts: Prompts;
  readonly #commands: Commands;
  #pickMode: PickMode | undefined;

  constructor(host: MlStringTable, texts: LanguageController) {
    useKitTexts(editorTexts);
    const root = host.shadowRoot!;
    const ownSheets = [...root.adoptedStyleSheets];
    adoptStyles(root, [...STYLES, ...ownSheets]);
    this.host = host;
    this.words = new Words(texts);
    this.session = this.#createSession();
    // Before the grid's controllers, which draw from what this one prepares.
    host.addController(this);
    this.#grid = new GridController(this);
    this.#prompts = new Prompts(this);
    this.#commands = new Commands(this, this.#grid, this.#prompts);
  }

  get isReadOnly(): boolean {
    return this.host.readonly || this.host.strings.isReadOnly();
  }

  focus(): void {
    this.#commands.focusGrid();
  }

  hostConnected(): void {
    window.addEventListener('keydown', this.#onPageKey);
    window.addEventListener('ml-error', this.#onPageError, true);
  }

  hostDisconnected(): void {
    window.removeEventListener('keydown', this.#onPageKey);
    window.removeEventListener('ml-error', this.#onPageError, true);
    this.#endPicking();
    this.session.close();
  }

  hostUpdate(): void {
    const hasOtherStrings = this.session.model.table.strings !== this.host.strings;
    if (hasOtherStrings || this.isReadOnly) this.#grid.isEditing = false;
    if (hasOtherStrings) {
      this.#closePickMode();
      this.#prompts.cancel();
      this.session.close();
      this.session = this.#createSession();
    }
    if (this.host.isConnected) this.session.open(this.#draftKey);
    this.session.catchUp(this.#grid.isEditing);
  }

  render(): TemplateResult {
    const commands = this.#commands;
    const isEmpty = this.session.grid.rows.length === 0 && !this.session.isBusy;
    const fileInput = html`<input type="file" multiple hidden @change=${this.#onFiles} />`;
    return html`
      <div
        class="frame"
        lang=${this.words.locale}
        @keydown=${this.#onKey}
        @dragover=${this.#onDrag}
        @drop=${this.#onDrag}
      >
        ${renderToolbar(this, commands)} ${renderNotices(this, commands)}
        <div class="table">
          ${renderGrid(this, this.#grid)}
          ${isEmpty ? html`<p class="empty">${this.words.say('empty')}</p>` : nothing}
        </div>
        ${renderDetails(this, commands)}
      </div>
      ${this.isReadOnly ? nothing : fileInput} ${this.#prompts.render()}
    `;
  }

  hostUpdated(): void {
    const { host } = this;
    const frame = host.shadowRoot!.querySelector<HTMLElement>('.frame')!;
    frame.style.setProperty('--_columns', String(this.session.grid.columns.length));
    if (!host.picking || !host.isConnected) this.#closePickMode();
    else if (this.#pickMode) this.#pickMode.draw();
    else this.#pickMode = new PickMode(this, (id) => this.#endPicking(id));
  }

  get #draftKey(): string | undefined {
    const { draft } = this.host;
    if (this.isReadOnly || (!draft && draft !== '')) return undefined;
    // Frameworks write a boolean attribute as "true".
    return ['', 'true'].includes(String(draft)) ? DEFAULT_DRAFT_KEY : draft;
  }

  #createSession(): Session {
    const { host } = this;
    return new Session(host.strings, this.words.texts.manager, () => host.requestUpdate());
  }

  #endPicking(id?: string): void {
    this.host.picking = false;
    this.#closePickMode();
    if (id !== undefined) this.#commands.editPicked(id);
  }

  #closePickMode(): void {
    this.#pickMode?.close();
    this.#pickMode = undefined;
  }

  /** The toolbar is out of reach while a modal dialog is open. This key is not. */
  readonly #onPageKey = (event: KeyboardEvent): void => {
    if (event.key !== 'F8' || event.defaultPrevented || event.repeat) return;
    if (!this.host.checkVisibility() || this.#prompts.isOpen) return;
    event.preventDefault();
    this.host.picking = true;
  };

  /** A message that is half typed is no error of the page. Its cell shows what is wrong. */
  readonly #onPageError = (event: MlErrorEvent): void => {
    const { typingIn } = this.session.model.edits;
    if (!typingIn || !event.message.startsWith(`The text "${typingIn.id}" `)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const [origin] = event.composedPath() as Element[];
    // A field has an undo of its own.
    if (this.isReadOnly || origin?.matches('textarea, [type=search]')) return;
    const command = historyCommandOf(event);
    const isInGrid = !!origin?.matches('.cell');
    const isRemoval = isInGrid && ['Delete', 'Backspace'].includes(event.key) && !event.repeat;
    if (command || isRemoval) event.preventDefault();
    if (command) this.#commands.travel(command, isInGrid ? 'focus' : 'reveal');
    if (isRemoval) this.#commands.removeActive();
  };

  readonly #onFiles = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    this.#commands.importFiles([...(input.files ?? [])]);
    // Otherwise, choosing the same file again would be no change.
    input.value = '';
  };

  readonly #onDrag = (event: DragEvent): void => {
    if (this.isReadOnly || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') this.#commands.importFiles([...event.dataTransfer.files]);
  };
}
