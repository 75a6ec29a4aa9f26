import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { MlCloseEvent } from '../../dialog/events.js';
import type { EditorContext } from '../editor-context.js';
import type { Word } from '../words.js';

/** The contents of one of the editor's dialogs. */
export interface Prompt {
  /** A class for the dialog. */
  readonly kind?: 'wide' | 'aside';
  /** The label of the button that confirms. By default "OK". */
  readonly confirm?: Word;
  heading(): string;
  body(): TemplateResult;
}

/** Shows one modal dialog at a time, and redraws it with the editor. */
export class Prompts {
  readonly #editor: EditorContext;
  #open: { prompt: Prompt; answer(ok: boolean): void } | undefined;

  constructor(editor: EditorContext) {
    this.#editor = editor;
  }

  get isOpen(): boolean {
    return !!this.#open;
  }

  /** Resolves to whether the user confirmed. */
  ask(prompt: Prompt): Promise<boolean> {
    this.cancel();
    return new Promise((answer) => (this.#open = { prompt, answer }));
  }

  cancel(): void {
    this.#close(false);
  }

  render(): unknown {
    const open = this.#open;
    if (!open) return nothing;
    const { words } = this.#editor;
    const { prompt } = open;
    const onClose = ({ ok }: MlCloseEvent): unknown => open === this.#open && this.#close(ok);
    return keyed(
      prompt,
      html`<ml-dialog
        open
        class=${prompt.kind ?? ''}
        lang=${words.locale}
        heading=${prompt.heading()}
        @ml-close=${onClose}
      >
        ${prompt.body()}
        <button slot="footer" part="button" class="button quiet" data-dialog="cancel">
          ${words.texts.text('ml.cancel')}
        </button>
        <button slot="footer" part="button" class="button primary" data-dialog="ok">
          ${prompt.confirm ? words.say(prompt.confirm) : words.texts.text('ml.ok')}
        </button>
      </ml-dialog>`,
    );
  }

  #close(ok: boolean): void {
    this.#open?.answer(ok);
    this.#open = undefined;
    this.#editor.host.requestUpdate();
  }
}
