import { css, html, type TemplateResult } from 'lit';
import { XdlControl } from './xdl-control.js';

/**
 * A rule, which may begin with a heading.
 * @internal
 */
export class XdlLine extends XdlControl {
  static override styles = [
    XdlControl.styles,
    css`
      :host {
        align-items: center;
      }

      :host([data-vertical]) {
        flex-direction: column;
      }

      :host::after {
        content: '';
        flex: 1;
        border: solid var(--_rule);
        border-width: 1px 0 0;
      }

      :host([data-vertical])::after {
        border-width: 0 1px 0 0;
      }

      .caption {
        padding-inline-end: 0.5em;
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`<span class="caption" ?hidden=${!this.label}>${this.renderCaption()}</span>`;
  }
}
