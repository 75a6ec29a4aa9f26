import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { directionOf } from '../../locale/direction.js';
import type { EditorContext } from '../editor-context.js';
import type { GridController } from '../grid-controller.js';
import { isDone } from '../model/review.js';
import { renderTextInput } from './text-input.js';

const tabIndexAt = ({ session: { grid } }: EditorContext, row: number, column: number): number =>
  grid.row === row && grid.column === column ? 0 : -1;

/** The grid and its header. `GridController` fills in the rows. */
export function renderGrid(editor: EditorContext, controller: GridController): TemplateResult {
  const { session, words, host } = editor;
  const { rows, columns } = session.grid;
  return html`<div
    part="grid"
    class="virtual-scroller"
    role="grid"
    tabindex="-1"
    aria-label=${host.ariaLabel ?? words.say('texts')}
    aria-rowcount=${rows.length + 1}
    aria-colcount=${columns.length + 1}
    aria-readonly=${editor.isReadOnly || nothing}
    aria-busy=${session.isBusy || nothing}
    @keydown=${controller.onKeyDown}
    @pointerdown=${controller.onPointerDown}
    @click=${controller.onClick}
    @focusin=${controller.onFocusIn}
    @focusout=${controller.onFocusOut}
  >
    <div class="head" role="rowgroup">
      <div class="row" role="row" aria-rowindex="1">
        <div
          part="header"
          class="cell id"
          role="columnheader"
          aria-colindex="1"
          tabindex=${tabIndexAt(editor, -1, -1)}
        >
          ${words.say('id')}
        </div>
        ${repeat(columns, String, (locale, column) => renderHeader(editor, locale, column))}
      </div>
    </div>
    <div class="virtual-body" role="rowgroup" ?hidden=${rows.length === 0}></div>
  </div>`;
}

function renderHeader(editor: EditorContext, locale: string, column: number): TemplateResult {
  const { words, session } = editor;
  const { table, review } = session.model;
  const { done, faulty } = review.progressOf(locale);
  const total = table.ids.length;
  const isKnown = review.isComplete && !session.isLoading;
  return html`<div
    part="header"
    class="cell"
    role="columnheader"
    aria-colindex=${column + 2}
    tabindex=${tabIndexAt(editor, -1, column)}
    data-locale=${locale}
  >
    <span class="line">
      <span class="name">${words.localeName(locale)}</span>
      ${locale === table.defaultLocale ? html`<span class="badge">${words.say('default')}</span>` : nothing}
    </span>
    <span class="line progress">
      <code>${locale}</code>
      <progress aria-hidden="true" max=${total || 1} value=${isKnown ? done : 0}></progress>
      ${isKnown ? words.percent(done, total) : nothing}
      ${isKnown && faulty ? html`<span class="fault">${words.say('faultCount', { count: faulty })}</span>` : nothing}
    </span>
  </div>`;
}

/** The cells of a row. */
export function renderRow(editor: EditorContext, row: number, isEditing: boolean): TemplateResult {
  const { grid } = editor.session;
  const id = grid.rows[row]!;
  return html`<div
      part="id"
      class="cell id"
      role="rowheader"
      aria-colindex="1"
      tabindex=${tabIndexAt(editor, row, -1)}
    >
      <code class="text" dir="ltr">${id}</code>
    </div>
    ${repeat(grid.columns, String, (_, column) =>
      renderCell(editor, row, column, isEditing && column === grid.column),
    )}`;
}

function renderCell(
  editor: EditorContext,
  row: number,
  column: number,
  isEditing: boolean,
): TemplateResult {
  const { words, session } = editor;
  const { table, review } = session.model;
  const [id, locale] = [session.grid.rows[row]!, session.grid.columns[column]!];
  const cell = review.cell(id, locale);
  const { state, faults } = cell;
  const text = isDone(cell) ? table.resolve(id, locale)?.text : table.entry(id, locale)?.text;
  const notes = faults.map((fault) => words.fault(fault));
  if (state !== 'translated') notes.unshift(words.say(state));

  const content =
    state === 'missing'
      ? html`<span class="absent" lang=${words.locale}>${words.say('missing')}</span>`
      : html`<span class="text">${text}</span>`;
  return html`<div
    part="cell ${state}${faults.length ? ' faulty' : ''}"
    class="cell"
    role="gridcell"
    lang=${locale}
    dir=${directionOf(locale)}
    aria-colindex=${column + 2}
    aria-invalid=${faults.length > 0 || nothing}
    title=${notes.join('\n') || nothing}
    tabindex=${tabIndexAt(editor, row, column)}
  >
    ${content}${isEditing ? renderTextInput(editor, { id, locale }, 'notes') : nothing}
  </div>`;
}
