import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { XdlControl } from './xdl-control.js';

/**
 * A table. A file gives only its place, and code fills it.
 * @internal
 */
export class XdlTable extends XdlControl {
  static override shadowRootOptions = { ...XdlControl.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    XdlControl.styles,
    css`
      div {
        flex: 1;
        border: 1px solid var(--_border);
        border-radius: var(--_radius);
        background: var(--_surface);
        overflow: auto;
      }

      table {
        inline-size: 100%;
        border-spacing: 0;
      }

      th,
      td {
        padding: 0.25em 0.5em;
        border-block-end: 1px solid var(--_line);
        text-align: start;
      }

      th {
        position: sticky;
        inset-block-start: 0;
        background: var(--_subtle);
      }
    `,
  ];

  /** The columns' headings. */
  @property({ attribute: false }) columns: readonly string[] = [];
  /** The rows, each a list of cells. */
  @property({ attribute: false }) items: readonly (readonly (string | number)[])[] = [];
  @property({ attribute: 'aria-label' }) accessibleName?: string;

  protected override render(): TemplateResult {
    return html`
      <div
        role="group"
        aria-label=${this.accessibleName ?? nothing}
        tabindex=${this.disabled ? nothing : 0}
      >
        <table>
          <tr ?hidden=${!this.columns.length}>
            ${this.columns.map((heading) => html`<th scope="col">${heading}</th>`)}
          </tr>
          ${this.items.map(
            (row) =>
              html`<tr>
                ${row.map((cell) => html`<td>${cell}</td>`)}
              </tr>`,
          )}
        </table>
      </div>
    `;
  }
}
