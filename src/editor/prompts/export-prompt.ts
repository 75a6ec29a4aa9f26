import { html, type TemplateResult } from 'lit';
import type { CatalogFormat } from '../../formats/catalog.js';
import type { EditorContext } from '../editor-context.js';
import { EXPORT_FORMATS, type ExportRequest } from '../model/export-plan.js';
import { ALL_LOCALES, isChecked, localeItems, valueOf } from '../view/fields.js';
import type { Prompt } from './prompts.js';

const FORMAT_ITEMS = Object.entries(EXPORT_FORMATS).map(([value, { label }]) => ({ value, label }));

export class ExportPrompt implements Prompt {
  readonly confirm = 'download';

  readonly #editor: EditorContext;
  #locale: string;
  #format: CatalogFormat;
  #translatedOnly = false;

  constructor(editor: EditorContext, locale: string, format: CatalogFormat) {
    this.#editor = editor;
    this.#locale = locale;
    this.#format = format;
  }

  get request(): ExportRequest {
    const { model, manager } = this.#editor.session;
    return {
      locales: this.#locale === ALL_LOCALES ? model.table.locales : [this.#locale],
      format: this.#format,
      translatedOnly: this.#translatedOnly,
      isShownAsHTML: manager?.html ? (id) => !!manager.find(id)?.isHTML : undefined,
    };
  }

  heading(): string {
    return this.#editor.words.say('download');
  }

  body(): TemplateResult {
    const { words } = this.#editor;
    return html`<ml-select
        name="locale"
        label=${words.say('locale')}
        .items=${localeItems(this.#editor)}
        .value=${this.#locale}
        @change=${(event: Event) => (this.#locale = valueOf(event))}
      ></ml-select>
      <ml-select
        name="format"
        label=${words.say('format')}
        .items=${FORMAT_ITEMS}
        .value=${this.#format}
        @change=${(event: Event) => (this.#format = valueOf(event) as CatalogFormat)}
      ></ml-select>
      <ml-checkbox
        name="translatedOnly"
        label=${words.say('translatedOnly')}
        @change=${(event: Event) => (this.#translatedOnly = isChecked(event))}
      ></ml-checkbox>`;
  }
}
