import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { directionOf } from '../../locale/direction.js';
import type { EditorContext } from '../editor-context.js';

/** Safari ends a composition before it reports the key that ended it, with this code. */
const COMPOSITION_KEY_CODE = 229;

/** Enter as "done": neither a line break nor the end of a composition. */
export function isPlainEnter(event: KeyboardEvent): boolean {
  const isComposing = event.isComposing || event.keyCode === COMPOSITION_KEY_CODE;
  return event.key === 'Enter' && !event.shiftKey && !isComposing;
}

/** The text area of one text. Each keystroke goes to the table, and so to the page. */
export function renderTextInput(
  { session, words, isReadOnly }: EditorContext,
  { id, locale }: { id: string; locale: string },
  describedBy: string,
): TemplateResult {
  const { table, edits, review } = session.model;
  const onInput = (event: Event): void =>
    edits.type(id, locale, (event.target as HTMLTextAreaElement).value);
  return html`<textarea
    part="input"
    lang=${locale}
    dir=${directionOf(locale)}
    aria-label="${id}, ${words.localeName(locale)}"
    aria-describedby=${describedBy}
    aria-invalid=${review.cell(id, locale).faults.length > 0 || nothing}
    ?readonly=${isReadOnly}
    .value=${live(table.entry(id, locale)?.text ?? '')}
    @input=${onInput}
  ></textarea>`;
}
