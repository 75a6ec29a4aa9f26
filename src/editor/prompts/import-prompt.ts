import { html, nothing, type TemplateResult } from 'lit';
import type { TextEntry } from '../../formats/catalog.js';
import { directionOf } from '../../locale/direction.js';
import { parseLocale } from '../../locale/tag.js';
import type { EditorContext } from '../editor-context.js';
import { planImport, type ImportPart, type TextChange } from '../model/import-plan.js';
import { valueOf } from '../view/fields.js';
import { refuse } from './add-prompts.js';
import type { Prompt } from './prompts.js';

const MAX_LISTED = 200;

/** Shows what an import would change, and lets the user correct the locale of each part. */
export class ImportPrompt implements Prompt {
  readonly kind = 'wide';
  readonly confirm = 'import';

  readonly #editor: EditorContext;
  readonly #parts: readonly ImportPart[];
  /** What each field starts with. Writing a tidied tag back would move the caret. */
  readonly #guesses: readonly string[];

  constructor(editor: EditorContext, parts: readonly ImportPart[]) {
    this.#editor = editor;
    this.#parts = parts;
    this.#guesses = parts.map(({ locale }) => locale);
  }

  heading(): string {
    return this.#editor.words.say('import');
  }

  body(): TemplateResult {
    return html`${this.#parts.map((part, index) => this.#renderPart(part, this.#guesses[index]!))}`;
  }

  #renderPart(part: ImportPart, guess: string): TemplateResult {
    const { words, session, host } = this.#editor;
    const { isNewLocale, changes, unchanged } = planImport(session.model.table, part);
    const replacing = changes.filter(({ before }) => before);
    const adding = changes.filter(({ before }) => !before);
    const counts = { added: adding.length, changed: replacing.length, unchanged };
    const name = words.localeName(part.locale);
    const onInput = (event: Event): void => {
      const locale = parseLocale(valueOf(event));
      refuse(event, !locale && words.say('localeInvalid'));
      part.locale = locale ?? part.locale;
      host.requestUpdate();
    };
    return html`<section class="import">
      <h3><bdi>${part.fileName}</bdi></h3>
      <ml-text-field
        label=${words.say('locale')}
        hint=${isNewLocale ? words.say('localeNew', { name }) : name}
        autocapitalize="off"
        .value=${guess}
        @input=${onInput}
      ></ml-text-field>
      <p role="status">${words.say('importCounts', counts)}</p>
      ${changes.length ? this.#renderChanges(part.locale, [...replacing, ...adding]) : nothing}
    </section>`;
  }

  #renderChanges(locale: string, changes: readonly TextChange[]): TemplateResult {
    const { words } = this.#editor;
    const unlisted = changes.length - MAX_LISTED;
    const renderText = (entry: TextEntry | undefined, showsFlag: boolean): TemplateResult =>
      html`<td lang=${locale} dir=${directionOf(locale)}>
        ${entry?.text}
        ${showsFlag && entry?.isHTML ? html`<span class="badge">${words.say('html')}</span>` : nothing}
      </td>`;
    const renderChange = ({ id, before, after }: TextChange): TemplateResult => {
      const showsFlag = !!before && before.isHTML !== after.isHTML;
      return html`<tr>
        <th scope="row"><code dir="ltr">${id}</code></th>
        ${renderText(before, showsFlag)} ${renderText(after, showsFlag)}
      </tr>`;
    };
    return html`<table>
        <thead>
          <tr>
            <th scope="col">${words.say('id')}</th>
            <th scope="col">${words.say('before')}</th>
            <th scope="col">${words.say('after')}</th>
          </tr>
        </thead>
        <tbody>
          ${changes.slice(0, MAX_LISTED).map(renderChange)}
        </tbody>
      </table>
      ${unlisted > 0 ? html`<p>${words.say('more', { count: unlisted })}</p>` : nothing}`;
  }
}
