import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Commands } from '../commands.js';
import type { EditorContext } from '../editor-context.js';
import type { RowFilter } from '../model/grid-model.js';
import { renderButton } from './button.js';
import { ALL_LOCALES, localeItems, valueOf } from './fields.js';

const ARROW = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d="M6 2.5 2.5 6 6 9.5M3 6h6.75a3.75 3.75 0 0 1 0 7.5H7" />
</svg>`;

export function renderToolbar(editor: EditorContext, commands: Commands): TemplateResult {
  const { host, words, session, isReadOnly } = editor;
  const { table, edits } = session.model;
  const hasLocales = table.locales.length > 0;
  const canEdit = !isReadOnly;

  // A disabled button would drop the focus at the end of the history.
  const renderHistory = (command: 'undo' | 'redo', isPossible: boolean): TemplateResult =>
    html`<button
      part="button"
      class="button quiet icon ${command}"
      aria-label=${words.say(command)}
      title=${words.say(command)}
      aria-disabled=${!isPossible || nothing}
      @click=${() => commands.travel(command, 'reveal')}
    >
      ${ARROW}
    </button>`;

  return html`<div part="toolbar" class="toolbar">
    <div class="group">
      <button
        part="button"
        class="button primary"
        aria-pressed=${host.picking}
        aria-keyshortcuts="F8"
        @click=${() => (host.picking = !host.picking)}
      >
        ${words.say('pick')}
      </button>
      ${renderButton(words.say('addLocale'), canEdit && commands.addLocale)}
      ${renderButton(words.say('addId'), canEdit && hasLocales && commands.addId)}
      ${renderButton(words.say('import'), canEdit && commands.chooseFiles)}
      ${renderButton(words.say('download'), hasLocales && commands.download)}
      <span class="history">
        ${canEdit ? [renderHistory('undo', edits.canUndo), renderHistory('redo', edits.canRedo)] : nothing}
      </span>
    </div>
    ${renderFilter(editor, commands)}
  </div>`;
}

function renderFilter(editor: EditorContext, commands: Commands): TemplateResult {
  const { words, session, host } = editor;
  const { filter } = session.grid;
  const setFilter = (change: Partial<RowFilter>): void => {
    session.grid.setFilter(change);
    host.requestUpdate();
  };
  const onSearchKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    commands.focusGrid();
  };
  const kinds = (['all', 'missing', 'faulty'] as const).map((value) => ({
    value,
    label: words.say(value),
  }));
  return html`<div class="group filter">
    <ml-text-field
      type="search"
      aria-label=${words.say('search')}
      placeholder=${words.say('search')}
      .value=${live(filter.query)}
      @input=${(event: Event) => setFilter({ query: valueOf(event) })}
      @keydown=${onSearchKey}
    ></ml-text-field>
    <ml-select
      aria-label=${words.say('show')}
      .items=${kinds}
      .value=${live(filter.show)}
      @change=${(event: Event) => setFilter({ show: valueOf(event) as RowFilter['show'] })}
    ></ml-select>
    <ml-select
      aria-label=${words.say('locale')}
      .items=${localeItems(editor)}
      .value=${live(filter.locale ?? ALL_LOCALES)}
      @change=${(event: Event) => setFilter({ locale: valueOf(event) })}
    ></ml-select>
  </div>`;
}
