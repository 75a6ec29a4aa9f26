import 'ml-elements/editor';
import type { MlDialog } from 'ml-elements/dialog';
import type { MlStringTable } from 'ml-elements/editor';
import { StringResource } from 'ml-elements/strings';
import type { LanguageManagerOptions } from 'ml-elements/text';
import { modelOf, type TableModel } from '../../src/editor/model/table-model.js';
import { click, mount, part, press, settle, type, until } from '../support/browser.js';

export const catalogs = {
  en: { hello: 'Hello', bye: 'Goodbye', greet: 'Hi, {name}' },
  de: { hello: 'Hallo', bye: 'Tschüss' },
  ar: { hello: 'مرحبا', bye: 'وداعا', greet: 'أهلا {name}' },
};

export function modelWith(texts: Record<string, object> = catalogs): TableModel {
  return modelOf(new StringResource({ catalogs: texts }));
}

/** All that a user could lose, in a form that does not depend on order. */
export function contentsOf({ table }: TableModel) {
  const column = (locale: string) =>
    table.strings
      .getResourceIDsForLocale(locale)
      .toSorted()
      .map((id) => ({ id, ...table.entry(id, locale), isCopy: table.isCopy(id, locale) }));
  return {
    defaultLocale: table.strings.getDefaultLocale(),
    columns: Object.fromEntries(table.strings.getLocales().map((tag) => [tag, column(tag)])),
  };
}

/** An editor as its user sees it: by roles and labels. */
export class Editor {
  constructor(readonly element: MlStringTable) {}

  all<T = HTMLElement>(selector: string): T[] {
    return [...this.element.shadowRoot!.querySelectorAll(selector)] as T[];
  }

  get grid(): HTMLElement {
    return part(this.element, 'grid');
  }

  get ids(): string[] {
    return this.all('[role=rowheader]').map((cell) => cell.textContent.trim());
  }

  get locales(): string[] {
    return this.all('[role=columnheader] code').map((tag) => tag.textContent);
  }

  get dialog(): MlDialog | undefined {
    return this.all<MlDialog>('ml-dialog')[0];
  }

  textOf(selector: string): string {
    const texts = this.all(selector).map((element) => element.textContent);
    return texts.join(' ').replace(/\s+/g, ' ').trim();
  }

  header(locale: string): HTMLElement {
    return this.all('[role=columnheader]')[this.locales.indexOf(locale) + 1];
  }

  /** Without a locale, the row's header. */
  cell(id: string, locale?: string): HTMLElement {
    const header = this.all('[role=rowheader]')[this.ids.indexOf(id)];
    return locale
      ? header.parentElement!.querySelector(`[role=gridcell][lang=${locale}]`)!
      : header;
  }

  /** The last one, so that a dialog's button comes before the toolbar's. */
  button(label: string): HTMLElement | undefined {
    return this.all('button').findLast(
      (button) => (button.ariaLabel ?? button.textContent.trim()) === label,
    );
  }

  async use(label: string): Promise<void> {
    await click(this.button(label)!);
  }

  /** Waits for a dialog to be open and at rest. */
  async opened(): Promise<MlDialog> {
    await until(() => this.dialog?.open && !part(this.dialog, 'dialog')?.getAnimations().length);
    await settle();
    return this.dialog!;
  }

  async closed(): Promise<void> {
    await until(() => !this.dialog);
    await settle();
  }

  async write(id: string, locale: string, text: string): Promise<void> {
    this.cell(id, locale).focus();
    await settle();
    await type(text);
    await press('Enter');
  }

  /** Drivers cannot reach into the list of a native select. */
  async choose(label: string, value: string): Promise<void> {
    const field = this.all<any>('ml-select').findLast((it) => (it.label ?? it.ariaLabel) === label);
    const select = part<HTMLSelectElement>(field, 'input');
    select.value = value;
    select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    select.dispatchEvent(new Event('change', { bubbles: true }));
    await settle();
  }

  async ready(): Promise<this> {
    await until(() => this.grid && !this.grid.hasAttribute('aria-busy'));
    await settle();
    return this;
  }
}

export const TABLE = '<ml-string-table style="block-size: 28rem"></ml-string-table>';

export async function mountEditor(markup = TABLE, options: LanguageManagerOptions = { catalogs }) {
  const { provider, manager } = await mount(markup, { locale: 'en', ...options });
  const editor = await new Editor(provider.querySelector('ml-string-table')!).ready();
  return { provider, manager, editor, strings: manager.strings };
}
