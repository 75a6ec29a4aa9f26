import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { XdlControl } from './xdl-control.js';

/**
 * One page of a multipage. Its `label` is the text of its tab.
 * @internal
 */
export class XdlPage extends XdlControl {
  protected override render(): TemplateResult {
    return html`<slot ?inert=${this.disabled}></slot>`;
  }

  protected override updated(): void {
    super.updated();
    (this.parentElement as Partial<XdlControl> | null)?.requestUpdate?.();
  }
}

/**
 * Pages, of which tabs choose one.
 * @internal
 */
export class XdlMultiPage extends XdlControl {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static override styles = [
    XdlControl.styles,
    css`
      :host {
        flex-direction: column;
      }

      [role='tablist'] {
        display: flex;
        flex: none;
        overflow-x: auto;
        scrollbar-width: none;
      }

      button {
        padding: 0.3em 0.8em;
        border: 0;
        background: none;
        color: var(--_muted);
        font: inherit;
        white-space: nowrap;
        cursor: pointer;
      }

      button:focus-visible {
        outline-offset: -2px;
      }

      [aria-selected='true'] {
        border-block-end: 2px solid var(--_accent);
        color: var(--_text);
      }

      .panel {
        position: relative;
        flex: 1;
        border: 1px solid var(--_rule);
        border-radius: var(--_radius);
        overflow: clip;
      }
    `,
  ];

  /** The page that is shown, from 1. */
  @property({ type: Number }) value = 1;
  @property({ type: Boolean }) hasTabs = true;
  @property({ attribute: 'aria-label' }) accessibleName?: string;

  get #pages(): XdlPage[] {
    return [...this.children].filter((child) => child instanceof XdlPage);
  }

  get #current(): XdlPage | undefined {
    return this.#pages[this.value - 1] ?? this.#pages[0];
  }

  override focus(): void {
    this.renderRoot.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  }

  protected override render(): TemplateResult {
    const current = this.#current;
    const renderTab = (page: XdlPage): TemplateResult => html`
      <button
        role="tab"
        aria-selected=${page === current}
        aria-controls="panel"
        tabindex=${page === current ? 0 : -1}
        ?disabled=${this.disabled || page.disabled}
        @click=${() => this.#select(page)}
      >
        ${page.label || page.name}
      </button>
    `;
    return html`
      <div
        role="tablist"
        aria-label=${this.accessibleName ?? nothing}
        ?hidden=${!this.hasTabs || !current}
        @keydown=${this.#onKeyDown}
      >
        ${this.#pages.map(renderTab)}
      </div>
      <div class="panel" id="panel" role="tabpanel" aria-label=${current?.label ?? nothing}>
        <slot ?inert=${this.disabled}></slot>
      </div>
    `;
  }

  protected override updated(): void {
    super.updated();
    const current = this.#current;
    this.renderRoot.querySelector('slot')!.assign(...(current ? [current] : []));
  }

  #select(page: XdlPage): void {
    if (page === this.#current) return;
    this.value = this.#pages.indexOf(page) + 1;
    this.performUpdate();
    this.focus();
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const pages = this.#pages.filter((page) => !page.disabled);
    const here = pages.indexOf(this.#current!);
    const right = this.matches(':dir(rtl)') ? -1 : 1;
    const index = { ArrowRight: here + right, ArrowLeft: here - right, Home: 0, End: -1 }[
      event.key
    ];
    if (index === undefined) return;
    event.preventDefault();
    this.#select(pages.at(index % pages.length)!);
  }
}
