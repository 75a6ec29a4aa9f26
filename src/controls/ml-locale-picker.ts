import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { closestMatch } from '../locale/match.js';
import type { StringResource } from '../strings/string-resource.js';
import { reportError } from '../text/events.js';
import { Control, type InputAttributes } from './control.js';
import { fieldStyles } from './styles/field-styles.js';
import { pickerStyles } from './styles/picker-styles.js';

function ownNameOf(locale: string): string {
  try {
    return new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? locale;
  } catch {
    // A tag with an extension is a locale, but has no name.
    return locale;
  }
}

/**
 * A drop-down of the manager's locales, each in its own language. Choosing one swaps to it.
 *
 * @tagname ml-locale-picker
 * @csspart field - The box around the native element.
 * @fires {Event} input - The user has chosen a locale.
 * @fires {Event} change - Follows `input`. The locale may still be loading.
 * @fires {MlErrorEvent} ml-error - The locale did not load, and the picker shows the old one again.
 */
export class MlLocalePicker extends Control {
  /** @internal */
  static override styles: CSSResultGroup = [Control.styles, fieldStyles, pickerStyles];

  /** The locale that is being loaded. */
  #pending: string | undefined;
  #strings: StringResource | undefined;

  /** The chosen locale. Setting it swaps to that one. */
  get value(): string {
    const { locale, locales } = this.texts.manager;
    return (
      this.#pending ?? (/-X[AB]$/.test(locale) ? locale : closestMatch(locale, locales)) ?? locale
    );
  }

  set value(locale: string) {
    if (locale && this.isConnected && locale !== this.value) void this.#swapTo(locale);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watch(undefined);
  }

  protected override get input(): HTMLSelectElement | null | undefined {
    return super.input as HTMLSelectElement | null | undefined;
  }

  protected override get inputAttributes(): InputAttributes {
    const attributes = super.inputAttributes;
    const name = attributes['aria-label'] ?? (!this.hasLabel && this.texts.text('ml.language'));
    return { ...attributes, 'aria-label': name };
  }

  protected override readInput(): void {
    this.value = this.input!.value;
  }

  protected override render(): TemplateResult {
    const locales = new Set([...this.texts.manager.locales, this.value]);
    const renderOption = (locale: string): TemplateResult =>
      html`<option value=${locale} lang=${locale} .text=${ownNameOf(locale)}></option>`;
    return html`${this.renderLabel()}
      <div part="field" class="field">
        <select part="input" id="input" @change=${() => this.fire('change')}>
          ${[...locales].map(renderOption)}
        </select>
        <span class="chevron"></span>
      </div>
      ${this.renderHint()}`;
  }

  protected override updated(): void {
    super.updated();
    this.input!.value = this.value;
    if (this.isConnected) this.#watch(this.texts.manager.strings);
  }

  async #swapTo(locale: string): Promise<void> {
    this.#pending = locale;
    this.requestUpdate();
    try {
      await this.texts.manager.setLocale(locale);
    } catch (error) {
      reportError(this, error);
    }
    if (this.#pending === locale) this.#pending = undefined;
    this.requestUpdate();
  }

  /** A locale that comes or goes changes no text, so the manager does not tell of it. */
  #watch(strings: StringResource | undefined): void {
    if (strings === this.#strings) return;
    this.#strings?.removeModifyListener(this.#onModify);
    this.#strings = strings;
    strings?.addModifyListener(this.#onModify);
  }

  readonly #onModify = ({ id }: { id?: string }): void => {
    if (id === undefined) this.requestUpdate();
  };
}
