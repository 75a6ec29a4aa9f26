import { html, nothing, type TemplateResult } from 'lit';
import type { Choice, Detail, Fault, Field, Question } from './question.js';

interface QuestionView {
  question: Question;
  fault: Fault | undefined;
  locale: string;
  text: (idOrLiteral: string) => string;
  choose: (choice: Choice) => void;
  onSubmit: (event: SubmitEvent) => void;
  onInput: () => void;
}

// Only one of these dialogs is in the page at a time, so the ids can be fixed.
const FAULT_ID = 'ml-interaction-fault';
const WARNING_ID = 'ml-interaction-warning';

function renderDetails(details: Detail[], { text, locale }: QuestionView): TemplateResult {
  const format = (value: Detail['value']): string =>
    typeof value === 'string' ? value : value.toLocaleDateString(locale, { dateStyle: 'long' });
  return html`<dl>
    ${details.map(
      ({ label, value }) =>
        html`<dt>${text(label)}</dt>
          <dd><bdi>${format(value)}</bdi></dd>`,
    )}
  </dl>`;
}

/** A native input in a form in the document's own tree is what every password manager finds. */
function renderField(field: Field, hasFocus: boolean, view: QuestionView): TemplateResult {
  const { fault, question, text } = view;
  const id = `ml-interaction-${field.name}`;
  const isFaulty = fault?.field === field;
  const isLogin = field.autocomplete !== 'off';
  const warningId = question.warning ? WARNING_ID : nothing;
  return html`<div class="ml-field">
    <label for=${id}>${text(field.label)}</label>
    <input
      id=${id}
      name=${field.name}
      type=${field.autocomplete.endsWith('password') ? 'password' : 'text'}
      autocomplete=${field.autocomplete}
      autocapitalize=${isLogin ? 'none' : nothing}
      spellcheck=${isLogin ? 'false' : nothing}
      aria-invalid=${isFaulty || nothing}
      aria-describedby=${isFaulty ? FAULT_ID : warningId}
      ?required=${field.isRequired}
      ?autofocus=${hasFocus}
      .value=${field.value ?? ''}
    />
    ${isFaulty ? html`<p id=${FAULT_ID} class="ml-fault" role="alert">${text(fault.text)}</p>` : nothing}
  </div>`;
}

/** The hidden button is for password managers that submit the form themselves. */
function renderForm(fields: Field[], view: QuestionView): TemplateResult {
  const firstToFill = fields.find((field) => !field.value) ?? fields[0];
  return html`<form method="post" novalidate @submit=${view.onSubmit} @input=${view.onInput}>
    ${fields.map((field) => renderField(field, field === firstToFill, view))}
    <input type="submit" hidden />
  </form>`;
}

function renderChoice(choice: Choice, { question, text, choose }: QuestionView): TemplateResult {
  return html`<ml-button
    slot="footer"
    data-continuation=${choice.continuation}
    ?primary=${choice.isDefault}
    ?data-default=${choice.isDefault}
    ?autofocus=${choice.isDefault && !question.fields?.length}
    @click=${() => choose(choice)}
    >${text(choice.label)}</ml-button
  >`;
}

/** The content of a question's `<ml-dialog>`. */
export function renderQuestion(view: QuestionView): TemplateResult {
  const { question, text } = view;
  const { context, lines, details, warning, fields, choices } = question;
  return html`
    ${context ? html`<p class="ml-context"><bdi>${text(context)}</bdi></p>` : nothing}
    ${lines.map((line) => html`<p><bdi>${text(line)}</bdi></p>`)}
    ${details?.length ? renderDetails(details, view) : nothing}
    ${warning ? html`<p id=${WARNING_ID} class="ml-fault">${text(warning)}</p>` : nothing}
    ${fields?.length ? renderForm(fields, view) : nothing}
    ${choices.map((choice) => renderChoice(choice, view))}
  `;
}
