import { isSameEntry, type Catalog, type Origin, type TextEntry } from '../../formats/catalog.js';
import { placingInName } from '../../formats/file-locale.js';
import { ROOT_LOCALE } from '../../locale/tag.js';
import { hasMarkup } from '../../text/on-demand.js';
import { writing } from './changes.js';
import type { TableModel } from './table-model.js';
import type { Table } from './table.js';

/** The texts that a file has for one locale. */
export interface ImportPart {
  readonly fileName: string;
  readonly texts: ReadonlyMap<string, TextEntry>;
  /** Whether the file marks HTML at all. If not, each text stays what it is. */
  readonly hasFlags: boolean;
  readonly origin?: Origin;
  /** Where the texts go. The user can correct it. */
  locale: string;
}

export interface TextChange {
  readonly id: string;
  readonly before: TextEntry | undefined;
  readonly after: TextEntry;
}

/** What importing a part would do. It never removes or empties a text. */
export interface ImportPlan {
  readonly isNewLocale: boolean;
  readonly changes: readonly TextChange[];
  readonly unchanged: number;
}

/** @param fallbackLocale Where texts go if neither the file nor its name tells. */
export function partsOf(catalog: Catalog, fileName: string, fallbackLocale: string): ImportPart[] {
  const { columns, source, origin } = catalog;
  const part = (texts: Catalog['texts'], locale: string | undefined): ImportPart => ({
    fileName,
    texts,
    hasFlags: origin?.format === 'xml' || [...texts.values()].some(({ isHTML }) => isHTML),
    locale: locale ?? localeOfFileName(fileName) ?? fallbackLocale,
  });
  if (columns) {
    // A lone column headed "text" or "value" does not tell its locale.
    const isUnnamed = columns.size === 1 && columns.has(ROOT_LOCALE);
    return [...columns].map(([tag, texts]) => ({
      ...part(texts, isUnnamed ? undefined : tag),
      origin,
    }));
  }
  // An XLIFF template has nothing but source texts.
  if (source && !catalog.texts.size) return [part(source.texts, source.locale)];
  return [{ ...part(catalog.texts, catalog.locale), origin }];
}

function localeOfFileName(fileName: string): string | undefined {
  // A browser saves the second download of a file as `texts_fr (1).xml`.
  return placingInName(fileName.replace(/(\s*\(\d+\))?\.\w+$/, ''))?.locale;
}

export function planImport(table: Table, { texts, locale, hasFlags }: ImportPart): ImportPlan {
  const isNewLocale = !table.locales.includes(locale);
  const changes: TextChange[] = [];
  for (const [id, entry] of texts) {
    const before = isNewLocale ? undefined : table.entry(id, locale);
    // Tools write an empty text for what is not translated, which must not erase what is.
    if (entry.text === '' && before?.text) continue;
    const known = before ?? table.reference(id);
    // A flag that makes no difference to a text is no change to ask the user about.
    const keepsFlag = known && !(hasFlags && hasMarkup(entry.text));
    const after = { text: entry.text, isHTML: (keepsFlag ? known : entry).isHTML };
    if (!isSameEntry(before, after)) changes.push({ id, before, after });
  }
  return { isNewLocale, changes, unchanged: texts.size - changes.length };
}

/** Imports all parts as one undo step. */
export function performImport(model: TableModel, parts: readonly ImportPart[]): void {
  const changes = parts.flatMap((part) => {
    if (part.origin) model.origins.set(part.locale, part.origin);
    const plan = planImport(model.table, part);
    const entries = plan.changes.map(({ id, after }) => [id, after] as const);
    return entries.length ? [writing(part.locale, entries)] : [];
  });
  model.edits.perform(changes);
}
