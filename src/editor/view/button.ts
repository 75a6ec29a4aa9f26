import { html, nothing, type TemplateResult } from 'lit';

/** A button with a text. It is left out if there is nothing for it to do. */
export function renderButton(
  label: string,
  action: (() => void) | false,
): TemplateResult | typeof nothing {
  if (!action) return nothing;
  return html`<button part="button" class="button" @click=${action}>${label}</button>`;
}
