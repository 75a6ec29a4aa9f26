import type { EditorContext } from '../editor-context.js';

/** In a list of locales, the entry that stands for all of them. */
export const ALL_LOCALES = '*';

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

export const isChecked = (event: Event): boolean => (event.target as HTMLInputElement).checked;

export function localeItems({ words, session }: EditorContext): { value: string; label: string }[] {
  return [
    { value: ALL_LOCALES, label: words.say('allLocales') },
    ...session.model.table.locales.map((value) => ({ value, label: words.localeName(value) })),
  ];
}
