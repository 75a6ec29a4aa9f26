import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { directionOf } from '../../locale/direction.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import type { Commands } from '../commands.js';
import type { EditorContext } from '../editor-context.js';
import { renderButton } from './button.js';
import { isChecked } from './fields.js';

/** Below the grid: all about the active cell or header, and what can be done with it. */
export function renderDetails(editor: EditorContext, commands: Commands): TemplateResult {
  const { words, session } = editor;
  const { id, locale } = session.grid.active;
  const { strings } = session.model.table;
  const canShow = locale && locale !== ROOT_LOCALE && locale !== strings.getCurrentLocale();
  const count = { shown: session.grid.rows.length, total: session.model.table.ids.length };
  return html`<div part="details" class="details">
    <div class="group">
      <p class="line subject">
        ${id === null ? nothing : html`<code dir="ltr">${id}</code>`}
        ${locale === null ? nothing : html`<span>${words.localeName(locale)}</span>`}
      </p>
      <p class="count" role="status">${words.say('count', count)}</p>
    </div>
    <div id="notes" class="notes" tabindex=${id === null ? nothing : 0}>
      ${renderNotes(editor, id, locale)}
    </div>
    <div class="group actions">
      ${renderButton(words.say('showOnPage'), !!canShow && (() => commands.showOnPage(locale)))}
      ${editor.isReadOnly ? nothing : renderEdits(editor, commands)}
    </div>
  </div>`;
}

/** The text to translate from, and what is wrong with the translation. */
export function renderNotes(
  { words, session }: EditorContext,
  id: string | null,
  locale: string | null,
): TemplateResult {
  const { table, review } = session.model;
  const source = table.defaultLocale ?? ROOT_LOCALE;
  const reference = id === null ? undefined : table.reference(id);
  const faults = id === null || locale === null ? [] : review.cell(id, locale).faults;
  return html`<div aria-live="polite">
      ${faults.map((fault) => html`<p class="fault">${words.fault(fault)}</p>`)}
    </div>
    <p class="reference">
      <bdi lang=${source} dir=${directionOf(source)}>${reference?.text}</bdi>
    </p>`;
}

function renderEdits({ words, session }: EditorContext, commands: Commands): unknown {
  const { table, edits } = session.model;
  const { id, locale } = session.grid.active;
  if (id === null) {
    if (locale === null) return nothing;
    const isDefault = locale === table.defaultLocale;
    return html`
      ${renderButton(words.say('makeDefault'), !isDefault && (() => commands.makeDefault(locale)))}
      ${renderButton(words.say('removeLocale'), () => commands.removeLocale(locale))}
    `;
  }
  const removeId = renderButton(words.say('removeId'), () => commands.removeId(id));
  const entry = locale === null ? undefined : table.entry(id, locale);
  if (locale === null || !entry) return removeId;
  const accept = table.isCopy(id, locale) && (() => commands.accept(id, locale));
  return html`
    ${renderButton(words.say('accept'), accept)} ${removeId}
    <ml-checkbox
      label=${words.say('html')}
      .checked=${live(entry.isHTML)}
      @change=${(event: Event) => edits.setHTML(id, locale, isChecked(event))}
    ></ml-checkbox>
  `;
}
