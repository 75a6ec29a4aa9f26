import { css, html, type TemplateResult } from 'lit';
import { XdlControl } from './xdl-control.js';

/**
 * A border with a heading. A titled box is drawn among its siblings, and a frame holds its controls.
 * @internal
 */
export class XdlBox extends XdlControl {
  static override styles = [
    XdlControl.styles,
    css`
      fieldset {
        flex: 1;
        min-inline-size: 0;
        margin: 0;
        padding: 0 0.3em;
        border: 1px solid var(--_rule);
        border-radius: var(--_radius);
      }

      legend {
        max-inline-size: 100%;
        padding: 0 0.25em;
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`
      <fieldset>
        <legend class="caption" ?hidden=${!this.label}>${this.renderCaption()}</legend>
        <slot ?inert=${this.disabled}></slot>
      </fieldset>
    `;
  }
}
