import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { XdlControl } from './xdl-control.js';

/**
 * A fixed text.
 * @internal
 */
export class XdlLabel extends XdlControl {
  static override styles = [
    XdlControl.styles,
    css`
      :host {
        flex-direction: column;
        justify-content: var(--_vertical-align, start);
      }

      :host([data-multiline]) {
        overflow: clip;
      }

      :host([data-multiline]) .caption {
        white-space: pre-wrap;
        overflow-wrap: break-word;
      }

      a {
        color: var(--ml-color-text, var(--_accent));
        text-decoration: underline;
        cursor: pointer;
        outline-offset: -1px;
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`<span class="caption">${this.renderCaption()}</span>`;
  }
}

/**
 * A hyperlink. Without a URL it only calls its handler.
 * @internal
 */
export class XdlLink extends XdlLabel {
  static override shadowRootOptions = { ...XdlLabel.shadowRootOptions, delegatesFocus: true };

  @property() href?: string;

  protected override render(): TemplateResult {
    const { href, disabled, label } = this;
    if (!label) return html``;
    return html`<span class="caption"
      ><a
        role="link"
        href=${(!disabled && href) || nothing}
        target="_blank"
        rel="noopener noreferrer"
        tabindex=${disabled ? nothing : 0}
        @keydown=${this.#onKeyDown}
        >${this.renderCaption()}</a
      ></span
    >`;
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !this.href) this.click();
  }
}
