import type { TextEntry } from '../../formats/catalog.js';
import type { Entries, Table } from './table.js';

/** A change to a table as a value, which can be kept and inverted. */
export type Change =
  | { kind: 'write'; locale: string; entries: Entries }
  | { kind: 'remove-locale'; locale: string }
  | { kind: 'set-default'; locale: string };

export function writing(
  locale: string,
  entries: Iterable<readonly [string, TextEntry | undefined]>,
): Change {
  return { kind: 'write', locale, entries: new Map(entries) };
}

/** The ids whose texts a change affects. */
export function idsChangedBy(table: Table, change: Change): string[] {
  if (change.kind === 'write') return [...change.entries.keys()];
  return change.kind === 'set-default' ? [] : table.strings.getResourceIDsForLocale(change.locale);
}

/** Makes a change, and returns the changes that take it back. */
export function applyChange(table: Table, change: Change): Change[] {
  const { locale } = change;
  const { strings, defaultLocale } = table;
  const exists = table.locales.includes(locale);
  if (!exists) {
    // The page may have removed the locale since the change was recorded.
    if (change.kind !== 'write') return [];
    table.write(locale, change.entries);
    return [{ kind: 'remove-locale', locale }];
  }

  const restoreTexts = writing(
    locale,
    idsChangedBy(table, change).map((id) => [id, table.entry(id, locale)]),
  );
  const restoreDefault: Change = { kind: 'set-default', locale: defaultLocale ?? locale };
  switch (change.kind) {
    case 'write':
      table.write(locale, change.entries);
      return [restoreTexts];
    case 'set-default':
      strings.setDefaultLocale(locale);
      return [restoreDefault];
    case 'remove-locale':
      strings.removeLocale(locale);
      return locale === defaultLocale ? [restoreTexts, restoreDefault] : [restoreTexts];
  }
}
