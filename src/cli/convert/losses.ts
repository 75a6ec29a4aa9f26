import type { Catalog, CatalogFormat, Origin } from '../../formats/catalog.js';
import { parseTable } from '../../formats/csv-table.js';
import { isBranch, parseJson, type JsonNode } from '../../formats/json-tree.js';
import { holdsTexts } from '../../formats/readers/csv.js';
import { entryOf, isNested, parseRoot } from '../../formats/readers/json.js';
import { HTML_MARK, scanProperties } from '../../formats/readers/properties.js';
import { SourceFile } from '../../formats/source-file.js';
import { isSameFormat } from '../../formats/write-catalog.js';
import { applyEdits, replacement } from '../../formats/writers/edits.js';
import { childElements, getAttribute, parseXml, type XmlElement } from '../../formats/xml.js';
import { counted, listed } from '../wording.js';

/** How many there are of each kind of thing, by its noun. */
type Tally = Record<string, number>;

export const isTable = (format: CatalogFormat): boolean => format === 'csv' || format === 'tsv';
export const isXliff = (format: CatalogFormat): boolean => format.startsWith('xliff');

/** Whether the writer edits the file in place. Flat JSON that is to be nested is written anew. */
export function keepsFile(origin: Origin, format: CatalogFormat): boolean {
  if (!isSameFormat(format, origin)) return false;
  return format !== 'nested-json' || isNested(parseRoot(new SourceFile(origin.text, origin.name)));
}

/**
 * What a file has that `written` lacks once it is in another format. `written` is the part of the
 * catalog that `read` became.
 */
export function lossesOf(read: Catalog, written: Catalog, format: CatalogFormat): string[] {
  const keptLocales = [
    written.locale,
    ...(isXliff(format) ? [written.source?.locale] : []),
    ...(isTable(format) ? (written.columns?.keys() ?? []) : []),
  ];
  const columns = [...(read.columns?.keys() ?? [])].filter((tag) => !keptLocales.includes(tag));
  const keepsSource = isXliff(format) || keptLocales.includes(read.source?.locale ?? '');
  const sourceIds = keepsSource ? [] : [...(read.source?.texts.keys() ?? [])];
  const tally: Tally = {
    'source text': sourceIds.length,
    'untranslated unit': sourceIds.filter((id) => !read.texts.has(id)).length,
    'earlier duplicate': duplicatesIn(read),
    ...extrasOf(read.origin!),
  };
  return [
    ...(columns.length ? [`the texts for ${listed(columns)} (--locale picks a column)`] : []),
    ...Object.entries(tally).flatMap(([noun, count]) => (count ? counted(count, noun) : [])),
  ];
}

function duplicatesIn({ definitions = [] }: Catalog): number {
  return definitions.length - new Set(definitions.map(({ id }) => id)).size;
}

/** What a file holds besides its texts. Only the writer of the same format keeps these. */
function extrasOf({ format, text, name }: Origin): Tally {
  const file = new SourceFile(text, name);
  if (isTable(format)) return tableExtras(file);
  if (format === 'properties') return propertiesExtras(file);
  if (format === 'xml' || isXliff(format)) return xmlExtras(file);
  return jsonExtras(file, format === 'messages.json');
}

function count(text: string, pattern: RegExp, isCounted: (match: string) => boolean): number {
  return text.match(pattern)?.filter(isCounted).length ?? 0;
}

function tableExtras({ text, name }: SourceFile): Tally {
  const table = parseTable(text, name);
  const { rows, rowIndex, idColumn, htmlColumn, locales } = table;
  const used = [idColumn, htmlColumn, ...locales.map(({ column }) => column)];
  const isRemark = (row: (typeof rows)[number], index: number): boolean =>
    index !== rowIndex && row.cells.some(Boolean) && (index < rowIndex || !holdsTexts(table, row));
  return {
    'other column': rows[rowIndex]!.cells.filter((cell, at) => cell && !used.includes(at)).length,
    'title or comment row': rows.filter(isRemark).length,
  };
}

function propertiesExtras(file: SourceFile): Tally {
  const removals = scanProperties(file).map((property) => replacement(property, ''));
  const between = applyEdits(file, removals);
  return { 'comment line': count(between, /[#!].*/g, (line) => line.trimEnd() !== HTML_MARK) };
}

function xmlExtras({ text, name }: SourceFile): Tally {
  const below = (parent: XmlElement): XmlElement[] =>
    childElements(parent).flatMap((child) => [child, ...below(child)]);
  const root = parseXml(text, name);
  const elements = below(root);
  const others = childElements(root).filter(({ localName }) => localName !== 'text');
  const named = (...names: string[]): XmlElement[] =>
    elements.filter(({ localName }) => names.includes(localName));
  const attributes = named('text').flatMap((element) => element.attributes);
  return {
    comment: count(text, /<!\[CDATA\[[^]*?]]>|<!--[^]*?-->/g, (found) => found.startsWith('<!--')),
    note: named('note', 'context-group', 'alt-trans').length,
    state: named('target', 'segment').filter((element) => getAttribute(element, 'state')).length,
    'unit name': named('trans-unit', 'unit').filter(hasName).length,
    'inline element definition': named('source', 'target').flatMap(below).length,
    'other element': root.localName === 'xliff' ? 0 : others.length,
    'other attribute': attributes.filter(({ name }) => name !== 'id' && name !== 'html').length,
  };
}

function hasName(unit: XmlElement): boolean {
  return Boolean(getAttribute(unit, 'resname') ?? getAttribute(unit, 'name'));
}

function jsonExtras(file: SourceFile, isMessages: boolean): Tally {
  const root = parseJson(file);
  const membersOf = (node: JsonNode): readonly { key: string; node: JsonNode }[] =>
    isBranch(node) ? node.members : [];
  const nonTexts = (node: JsonNode): number => {
    if (entryOf(node)) return 0;
    return isBranch(node) ? node.members.reduce((sum, { node }) => sum + nonTexts(node), 0) : 1;
  };
  const fields = isMessages ? membersOf(root).flatMap(({ node }) => membersOf(node)) : [];
  const stringsAndComments = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[^]*?\*\//g;
  return {
    comment: count(file.text, stringsAndComments, (found) => found.startsWith('/')),
    description: fields.filter(({ key }) => key === 'description').length,
    'placeholder definition': fields.filter(({ key }) => key === 'placeholders').length,
    'non-text value': isMessages ? 0 : nonTexts(root),
  };
}
