import { html } from 'lit';
import type { EditorContext } from '../editor-context.js';
import { renderNotes } from '../view/details-view.js';
import { isPlainEnter, renderTextInput } from '../view/text-input.js';
import type { Prompt } from './prompts.js';

/** Edits one text above a modal dialog, behind which the grid is out of reach. */
export function textPrompt(editor: EditorContext, id: string, locale: string): Prompt {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isPlainEnter(event) || event.repeat) return;
    event.preventDefault();
    (event.target as Element).closest('ml-dialog')?.endExecute(true);
  };
  return {
    kind: 'aside',
    heading: () => `${id} · ${editor.words.localeName(locale)}`,
    body: () =>
      html`<div class="single-text" @keydown=${onKeyDown}>
        ${renderTextInput(editor, { id, locale }, 'prompt-notes')}
        <div id="prompt-notes">${renderNotes(editor, id, locale)}</div>
      </div>`,
  };
}
