import { html, type TemplateResult } from 'lit';
import { parseLocale } from '../../locale/tag.js';
import type { EditorContext } from '../editor-context.js';
import { isChecked, valueOf } from '../view/fields.js';
import type { Prompt } from './prompts.js';

/** Has a field refuse its value with a message, or accept it if there is none. */
export function refuse(event: Event, message: string | false): void {
  (event.target as HTMLInputElement).setCustomValidity(message || '');
}

export class AddIdPrompt implements Prompt {
  readonly confirm = 'add';
  id = '';

  constructor(readonly editor: EditorContext) {}

  heading(): string {
    return this.editor.words.say('addId');
  }

  body(): TemplateResult {
    const { words, session } = this.editor;
    const onInput = (event: Event): void => {
      this.id = valueOf(event).trim();
      refuse(event, session.model.table.has(this.id) && words.say('exists'));
    };
    return html`<ml-text-field
      name="id"
      label=${words.say('id')}
      required
      pattern=".*\\S.*"
      autocapitalize="off"
      @input=${onInput}
    ></ml-text-field>`;
  }
}

export class AddLocalePrompt implements Prompt {
  readonly confirm = 'add';
  locale: string | null = null;
  showsOnPage = true;

  constructor(readonly editor: EditorContext) {}

  heading(): string {
    return this.editor.words.say('addLocale');
  }

  body(): TemplateResult {
    const { words, session, host } = this.editor;
    const onInput = (event: Event): void => {
      this.locale = parseLocale(valueOf(event));
      const exists = session.model.table.locales.includes(this.locale ?? '');
      refuse(event, this.locale ? exists && words.say('exists') : words.say('localeInvalid'));
      host.requestUpdate();
    };
    return html`<ml-text-field
        name="locale"
        label=${words.say('locale')}
        hint=${this.locale ? words.localeName(this.locale) : words.say('localeHint')}
        required
        autocapitalize="off"
        @input=${onInput}
      ></ml-text-field>
      <ml-checkbox
        name="show"
        label=${words.say('showOnPage')}
        checked
        @change=${(event: Event) => (this.showsOnPage = isChecked(event))}
      ></ml-checkbox>`;
  }
}
