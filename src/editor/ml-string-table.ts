import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { StringResource } from '../strings/string-resource.js';
import { useKitTexts } from '../text/kit-texts.js';
import { LanguageController } from '../text/language-controller.js';
import { baseStyles } from '../theme/base-styles.js';
import { buttonStyles } from '../theme/button-styles.js';
import { virtualStyles } from '../virtual/virtual-styles.js';
import { Commands } from './commands.js';
import type { EditorContext } from './editor-context.js';
import { GridController } from './grid-controller.js';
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

/**
 * Edits the texts of the running page, with a row per id and a column per locale.
 *
 * @tagname ml-string-table
 * @csspart toolbar - The buttons, the search field and the filters.
 * @csspart button - Each button.
 * @csspart notice - A message about the draft or a file.
 * @csspart grid - The scrolling table.
 * @csspart header - A column's header.
 * @csspart id - A row's header.
 * @csspart cell - A text. It is also `translated`, `inherited`, `untranslated` or `missing`, and may be `faulty`.
 * @csspart input - The text area of the text that is being edited.
 * @csspart details - The panel about the active cell.
 * @cssprop [--ml-string-table-column-width=11em] - The least width of a locale's column.
 */
export class MlStringTable extends LitElement {
  /** @internal */
  static override styles = [
    baseStyles,
    buttonStyles,
    virtualStyles,
    editorStyles,
    gridStyles,
    promptStyles,
  ];

  /** Keeps the edits in `localStorage`, under this key or `ml-draft`. */
  @property() draft?: string | null;
  /** Offers no edits, as for a read-only `StringResource`. */
  @property({ type: Boolean, reflect: true }) readonly = false;
  /** Whether a click on a text of the page edits it. A pick or Escape turns it off. */
  @property({ type: Boolean, reflect: true }) picking = false;

  readonly #words = new Words(new LanguageController(this));
  readonly #context = this.#createContext();
  readonly #grid = new GridController(this.#context);
  readonly #prompts = new Prompts(this.#context);
  readonly #commands = new Commands(this.#context, this.#grid, this.#prompts);
  #givenStrings: StringResource | null | undefined;
  #session: Session | undefined;
  #pickMode: PickMode | undefined;

  constructor() {
    super();
    useKitTexts(editorTexts);
  }

  /** The table to edit. By default that of the surrounding manager. */
  @property({ attribute: false })
  get strings(): StringResource {
    return this.#givenStrings ?? this.#words.texts.manager.strings;
  }

  set strings(strings: StringResource | null | undefined) {
    this.#givenStrings = strings;
  }

  /** Focuses the active cell. */
  override focus(): void {
    if (this.#session) this.#commands.focusGrid();
    this.performUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener('keydown', this.#onPageKey);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener('keydown', this.#onPageKey);
    this.#endPicking();
    this.#session?.close();
  }

  protected override willUpdate(): void {
    if (this.#session?.model.table.strings !== this.strings) {
      this.#endPickMode();
      this.#prompts.cancel();
      this.#grid.isEditing = false;
      this.#session?.close();
      this.#session = new Session(this.strings, this.#words.texts.manager, () =>
        this.requestUpdate(),
      );
    }
    if (this.#context.isReadOnly) this.#grid.isEditing = false;
    if (this.isConnected) this.#session.open(this.#draftKey);
    this.#session.catchUp(this.#grid.isEditing);
  }

  protected override render(): TemplateResult {
    const editor = this.#context;
    const commands = this.#commands;
    const { rows } = editor.session.grid;
    const picking = { isOn: this.picking, toggle: () => (this.picking = !this.picking) };
    const isEmpty = rows.length === 0 && !editor.session.isLoading;
    return html`
      <div class="frame" @keydown=${this.#onKey} @dragover=${this.#onDrag} @drop=${this.#onDrag}>
        ${renderToolbar(editor, commands, picking)} ${renderNotices(editor, commands)}
        <div class="table">
          ${renderGrid(editor, this.#grid)}
          ${isEmpty ? html`<p class="empty">${editor.words.say('empty')}</p>` : nothing}
        </div>
        ${renderDetails(editor, commands)}
      </div>
      ${editor.isReadOnly ? nothing : html`<input type="file" multiple hidden @change=${this.#onFiles} />`}
      ${this.#prompts.render()}
    `;
  }

  protected override updated(): void {
    const { columns } = this.#context.session.grid;
    const frame = this.renderRoot.querySelector<HTMLElement>('.frame')!;
    frame.style.setProperty('--_columns', String(columns.length));
    if (!this.picking || !this.isConnected) this.#endPickMode();
    else if (this.#pickMode) this.#pickMode.draw();
    else this.#pickMode = new PickMode(this.#context, (id) => this.#endPicking(id));
  }

  get #draftKey(): string | undefined {
    if (this.#context.isReadOnly || (!this.draft && this.draft !== '')) return undefined;
    // Frameworks write a boolean attribute as "true".
    return ['', 'true'].includes(String(this.draft)) ? DEFAULT_DRAFT_KEY : this.draft;
  }

  #createContext(): EditorContext {
    const session = (): Session => this.#session!;
    const isReadOnly = (): boolean => this.readonly || this.strings.isReadOnly();
    return {
      host: this,
      words: this.#words,
      get session() {
        return session();
      },
      get isReadOnly() {
        return isReadOnly();
      },
    };
  }

  #endPicking(id?: string): void {
    this.picking = false;
    this.#endPickMode();
    if (id !== undefined) this.#commands.editPicked(id);
  }

  #endPickMode(): void {
    this.#pickMode?.close();
    this.#pickMode = undefined;
  }

  /** The toolbar is out of reach while a modal dialog is open. This key is not. */
  readonly #onPageKey = (event: KeyboardEvent): void => {
    const isUsable = this.checkVisibility() && !this.#prompts.isOpen;
    if (event.key !== 'F8' || event.defaultPrevented || event.repeat || !isUsable) return;
    event.preventDefault();
    this.picking = true;
  };

  #onKey(event: KeyboardEvent): void {
    const [origin] = event.composedPath() as Element[];
    if (this.#context.isReadOnly || origin?.matches('textarea, [type=search]')) return;
    const command = historyCommandOf(event);
    const isInGrid = !!origin?.matches('.cell');
    if (command) this.#commands.travel(command, isInGrid ? 'focus' : 'reveal');
    else if (isInGrid && ['Delete', 'Backspace'].includes(event.key) && !event.repeat) {
      this.#commands.removeActive();
    } else return;
    event.preventDefault();
  }

  #onFiles(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.#commands.importFiles([...(input.files ?? [])]);
    // Otherwise, choosing the same file again would be no change.
    input.value = '';
  }

  #onDrag(event: DragEvent): void {
    if (this.#context.isReadOnly || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') this.#commands.importFiles([...event.dataTransfer.files]);
  }
}
