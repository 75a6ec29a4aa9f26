import { css, html, LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { baseStyles } from '../../../theme/base-styles.js';

/**
 * The base of the controls that `.xdl` dialogs have and the kit has no element for.
 * @internal
 */
export class XdlControl extends LitElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    css`
      :host {
        display: flex;
      }

      :host([disabled]) {
        opacity: 0.6;
        pointer-events: none;
      }

      .caption {
        min-inline-size: 0;
        overflow-x: clip;
        text-overflow: ellipsis;
        white-space: pre;
      }
    `,
  ];

  @property({ reflect: true }) name?: string;
  @property() label = '';
  @property({ type: Boolean, reflect: true }) disabled = false;

  protected override updated(): void {
    this.ariaDisabled = this.disabled ? 'true' : null;
  }

  protected renderCaption(): TemplateResult {
    return html`<slot name="label">${this.label}</slot>`;
  }
}
