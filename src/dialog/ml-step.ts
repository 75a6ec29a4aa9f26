import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { localizedText } from './localized-text.js';

/**
 * One page of an `<ml-dialog>`. With `hidden` it is not part of the route.
 *
 * @tagname ml-step
 * @slot - The step's content, stacked with even gaps.
 * @csspart heading - The heading, which takes the focus when the step is entered.
 */
export class MlStep extends LitElement {
  /** @internal */
  static override styles = css`
    :host {
      display: flex;
      flex-direction: column;
      gap: var(--_space);
    }

    :host([hidden]) {
      display: none;
    }

    h3 {
      margin: 0;
      font-size: 1.05em;
      font-weight: 600;
      outline: none;
    }

    ::slotted(p) {
      margin-block: 0;
    }
  `;

  /** The name by which `goTo` knows the step. */
  @property({ reflect: true }) name?: string;
  /** The heading, also shown in the progress header. */
  @property({ reflect: true }) heading?: string;
  /** The text id of the heading. */
  @property({ reflect: true, attribute: 'heading-id' }) headingId?: string;
  /** The handler method that says whether the step is part of the route. */
  @property({ reflect: true }) when?: string;
  /** The handler method to call when the step is shown. */
  @property({ reflect: true }) enter?: string;
  /** The handler method to call before going on. `false` or a throw refuses. */
  @property({ reflect: true }) leave?: string;

  /** Focuses the heading, which makes a screen reader announce it. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector('h3')?.focus(options);
  }

  protected override render(): TemplateResult {
    const heading = localizedText(this.headingId, this.heading);
    return html`${heading === nothing ? heading : html`<h3 part="heading" tabindex="-1">${heading}</h3>`}<slot
      ></slot>`;
  }
}
