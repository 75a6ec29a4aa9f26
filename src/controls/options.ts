import type { ReactiveControllerHost } from 'lit';
import type { LanguageController } from '../text/language-controller.js';
import { toText } from './values/typed-text.js';

/** An entry of `items`. A string is both the value and the label. */
export type Item =
  | string
  | number
  | {
      value?: string | number;
      label?: string;
      labelId?: string;
      disabled?: boolean;
      selected?: boolean;
    };

export interface Option {
  value: string;
  label: string;
  labelId?: string | null;
  disabled?: boolean;
  selected?: boolean;
}

type Host = ReactiveControllerHost & HTMLElement & { items?: readonly Item[] | null };

export function optionOfItem(item: Item): Option {
  const entry = typeof item === 'object' && item ? item : { value: item };
  const value = toText(entry.value ?? entry.labelId ?? entry.label);
  return { ...entry, value, label: toText(entry.label ?? value) };
}

/** Reads attributes, which are there before the element is upgraded. */
export function optionOfElement(element: Element): Option {
  const labelId = element.getAttribute('label-id');
  const label = element.getAttribute('label') ?? element.textContent.trim();
  // A value must not change with the locale, so a text's id comes before the text.
  const text = element.querySelector('ml-text');
  const textId = labelId ?? text?.textId ?? text?.getAttribute('id-suffix');
  const value = element.getAttribute('value') ?? (textId || label);
  const [disabled, selected] = ['disabled', 'selected'].map((name) => element.hasAttribute(name));
  return { value, label: label || value, labelId, disabled, selected };
}

/** A control's options: its `<ml-option>` children, then its `items`. Both may change at any time. */
export class Options {
  readonly #host: Host;
  readonly #texts: LanguageController;
  readonly #observer = new MutationObserver(() => this.#invalidate());
  #items: Host['items'];
  #all: Option[] | undefined;

  constructor(host: Host, texts: LanguageController) {
    this.#host = host;
    this.#texts = texts;
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'label-id', 'disabled', 'selected'],
    });
  }

  get all(): Option[] {
    const { items } = this.#host;
    if (this.#observer.takeRecords().length) {
      this.#all = undefined;
      queueMicrotask(() => this.#host.requestUpdate());
    }
    if (items !== this.#items) this.#all = undefined;
    this.#items = items;
    return (this.#all ??= [
      ...[...this.#host.querySelectorAll('ml-option')].map(optionOfElement),
      ...(items ?? []).map(optionOfItem),
    ]);
  }

  labelOf({ labelId, label }: Option): string {
    return this.#texts.textOr(labelId, label);
  }

  #invalidate(): void {
    this.#all = undefined;
    this.#host.requestUpdate();
  }
}
