import { html, nothing, type TemplateResult } from 'lit';
import type { Commands } from '../commands.js';
import type { EditorContext } from '../editor-context.js';
import { saveFile } from '../files.js';
import { renderButton } from './button.js';

const DRAFT_PROBLEMS = {
  full: 'draftFull',
  blocked: 'draftBlocked',
  unreadable: 'draftUnreadable',
  foreign: 'draftForeign',
} as const;

/** What went wrong, and what has just happened. */
export function renderNotices(editor: EditorContext, commands: Commands): TemplateResult {
  const { words, session } = editor;
  const failures = new Set(
    [...session.failures, ...commands.failures].map(({ message }) => message),
  );
  const { removed } = commands;
  return html`
    <div role="alert">
      ${[...failures].map((text) => html`<p part="notice" class="notice problem" dir="auto">${text}</p>`)}
      ${renderDraftProblem(editor, commands)}
    </div>
    <div role="status">
      ${
        session.draft?.hasRestored
          ? html`<p part="notice" class="notice">
              <span>${words.say('draftRestored')}</span>
              ${renderButton(words.say('discard'), commands.discard)}
            </p>`
          : nothing
      }
      <span class="visually-hidden">${removed ? words.say('removed', { name: removed }) : ''}</span>
    </div>
  `;
}

function renderDraftProblem({ words, session }: EditorContext, commands: Commands): unknown {
  const store = session.draft?.store;
  if (!store?.problem) return nothing;
  const download = (): void => saveFile(`${store.key}.json`, store.stored ?? '');
  return html`<p part="notice" class="notice problem">
    <span>${words.say(DRAFT_PROBLEMS[store.problem])}</span>
    ${renderButton(words.say('downloadDraft'), store.isOccupied && download)}
    ${renderButton(words.say('replaceDraft'), store.isOccupied && commands.replaceDraft)}
  </p>`;
}
