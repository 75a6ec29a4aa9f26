import { html, nothing } from 'lit';

/** The value of an attribute pair such as `heading-id` and `heading`. */
export function localizedText(
  id: string | null | undefined,
  literal: string | null | undefined,
): unknown {
  return id ? html`<ml-text id-suffix=${id}>${literal}</ml-text>` : literal || nothing;
}
