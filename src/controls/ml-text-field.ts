import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { InputAttributes } from './control.js';
import { TypedField, type Notation } from './typed-field.js';
import type { Problem } from './values/problem.js';
import { toText } from './values/typed-text.js';

const plainText: Notation<string> = { coerce: toText, format: toText, parse: toText };

/**
 * A field for one line of text, or several.
 *
 * @tagname ml-text-field
 */
export class MlTextField extends TypedField<string> {
  /** The kind of text. */
  @property() type: 'text' | 'email' | 'url' | 'password' | 'tel' | 'search' = 'text';
  /** Takes several lines. */
  @property({ type: Boolean }) multiline = false;
  /** The height in lines. More than one implies `multiline`. */
  @property({ type: Number }) rows?: number;
  /** A regular expression that the whole text must match. */
  @property() pattern?: string;
  /** The fewest characters of a text that is not empty. */
  @property({ type: Number, attribute: 'minlength' }) minLength?: number;
  /** The most characters. */
  @property({ type: Number, attribute: 'maxlength' }) maxLength?: number;

  protected get notation(): Notation<string> {
    return plainText;
  }

  protected override get formState(): string | null {
    return this.type === 'password' ? null : super.formState;
  }

  protected override get inputAttributes(): InputAttributes {
    return {
      ...super.inputAttributes,
      ...(this.#isMultiline ? { rows: this.rows ?? 3 } : { type: this.#nativeType }),
      autocomplete: this.autocomplete,
      maxlength: this.maxLength,
      spellcheck: this.getAttribute('spellcheck'),
    };
  }

  protected override checkValue(value: string): Problem | undefined {
    // The browser knows the rules. Its input may lag behind the value, so a spare one is asked.
    const probe = document.createElement('input');
    probe.type = this.#nativeType;
    if (this.pattern) probe.pattern = this.pattern;
    probe.value = value;
    if (probe.validity.typeMismatch)
      return { flag: 'typeMismatch', textId: `ml.invalid.${probe.type}` };
    if (probe.validity.patternMismatch)
      return { flag: 'patternMismatch', textId: 'ml.invalid.pattern' };

    const min = this.minLength ?? 0;
    const max = this.maxLength ?? Infinity;
    const { locale } = this.texts;
    if (value.length < min) {
      return {
        flag: 'tooShort',
        textId: 'ml.invalid.short',
        args: { min: min.toLocaleString(locale) },
      };
    }
    if (value.length > max && max >= 0) {
      return {
        flag: 'tooLong',
        textId: 'ml.invalid.long',
        args: { max: max.toLocaleString(locale) },
      };
    }
    return undefined;
  }

  protected override renderInput(): TemplateResult {
    return this.#isMultiline
      ? html`<textarea part="input" id="input"></textarea>`
      : super.renderInput();
  }

  get #isMultiline(): boolean {
    return this.multiline || (this.rows ?? 1) > 1;
  }

  get #nativeType(): string {
    return /^(email|url|password|tel|search)$/.test(this.type) ? this.type : 'text';
  }
}
