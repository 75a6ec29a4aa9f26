import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { live } from 'lit/directives/live.js';
import { LanguageController } from '../../../text/language-controller.js';
import { buttonStyles } from '../../../theme/button-styles.js';
import { XdlControl } from './xdl-control.js';

/**
 * A file's name, with a button that picks one. A browser tells no path, but gives the file itself.
 * @internal
 */
export class XdlFileField extends XdlControl {
  static formAssociated = true;
  static override shadowRootOptions = { ...XdlControl.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    XdlControl.styles,
    buttonStyles,
    css`
      :host {
        gap: 0.25em;
      }

      [type='text'] {
        flex: 1;
        min-inline-size: 0;
        padding: 0 0.4em;
        border: 1px solid var(--_border);
        border-radius: var(--_radius);
        background: var(--_surface);
        color: inherit;
        font: inherit;
        outline-offset: -1px;
      }

      .button {
        min-block-size: 0;
        padding: 0 0.6em;
      }
    `,
  ];

  @property() value = '';
  @property({ type: Boolean }) readonly = false;
  @property({ attribute: 'aria-label' }) accessibleName?: string;
  /** The file that the user has picked, until they type another name. */
  files: File[] = [];

  readonly #texts = new LanguageController(this);

  protected override render(): TemplateResult {
    const browse = this.#texts.text('ml.browse');
    return html`
      <input
        type="text"
        dir="auto"
        aria-label=${this.accessibleName ?? nothing}
        .value=${live(this.value ?? '')}
        ?disabled=${this.disabled}
        ?readonly=${this.readonly}
        @input=${this.#onType}
        @change=${() => this.#fire('change')}
      />
      <button
        class="button"
        title=${browse}
        aria-label=${browse}
        ?disabled=${this.disabled || this.readonly}
        @click=${() => this.renderRoot.querySelector<HTMLElement>('[type=file]')!.click()}
      >
        …
      </button>
      <input type="file" hidden @input=${this.#onPick} />
    `;
  }

  #onType({ target }: Event): void {
    this.value = (target as HTMLInputElement).value;
    this.files = [];
  }

  #onPick(event: Event): void {
    event.stopPropagation();
    const picker = event.target as HTMLInputElement;
    const file = picker.files?.[0];
    if (!file) return;
    this.files = [file];
    this.value = file.name;
    // Otherwise picking the same file again would go unreported.
    picker.value = '';
    this.#fire('input');
    this.#fire('change');
  }

  #fire(type: string): void {
    this.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
