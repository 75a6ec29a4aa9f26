import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { XdlControl } from './xdl-control.js';

/**
 * A picture, or the place for one.
 * @internal
 */
export class XdlImage extends XdlControl {
  static override styles = [
    XdlControl.styles,
    css`
      :host {
        border: 1px solid var(--ml-color-border, var(--_rule));
        border-radius: var(--_radius);
        overflow: clip;
      }

      img {
        inline-size: 100%;
        object-fit: var(--_image-fit);
      }
    `,
  ];

  @property() src?: string;

  protected override render(): TemplateResult | typeof nothing {
    return this.src ? html`<img src=${this.src} alt=${this.label || this.title} />` : nothing;
  }
}
