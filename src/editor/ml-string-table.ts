import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { StringResource } from '../strings/string-resource.js';
import { reportError } from '../text/events.js';
import { LanguageController } from '../text/language-controller.js';
import type { Editor } from './editor.js';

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
 * @fires {MlErrorEvent} ml-error - The editor's code did not load.
 */
export class MlStringTable extends LitElement {
  /** @internal */
  static override styles = css`
    :host {
      display: block;
      block-size: 40rem;
    }

    :host([hidden]) {
      display: none;
    }
  `;

  /** Keeps the edits in `localStorage`, under this key or `ml-draft`. */
  @property() draft?: string | null;
  /** Offers no edits, as for a read-only `StringResource`. */
  @property({ type: Boolean, reflect: true }) readonly = false;
  /** Whether a click on a text of the page edits it. A pick or Escape turns it off. */
  @property({ type: Boolean, reflect: true }) picking = false;

  readonly #texts = new LanguageController(this);
  #givenStrings: StringResource | null | undefined;
  #editor: Editor | undefined;

  /** The table to edit. By default that of the surrounding manager. */
  @property({ attribute: false })
  get strings(): StringResource {
    return this.#givenStrings ?? this.#texts.manager.strings;
  }

  set strings(strings: StringResource | null | undefined) {
    this.#givenStrings = strings;
  }

  /** Focuses the active cell. */
  override focus(): void {
    if (!this.#editor) return;
    this.#editor.focus();
    this.performUpdate();
  }

  /** Few visitors of a page translate it, so the editor loads only when one is shown. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    if (this.#editor) return super.scheduleUpdate();
    return import('./editor.js')
      .then(({ Editor }) => (this.#editor = new Editor(this, this.#texts)))
      .catch((error) => reportError(this, error))
      .then(() => super.scheduleUpdate());
  }

  protected override render(): TemplateResult {
    return this.#editor?.render() ?? html``;
  }
}
