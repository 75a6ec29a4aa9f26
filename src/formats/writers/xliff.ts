import { parseLocale, ROOT_LOCALE } from '../../locale/tag.js';
import { isSameEntry, type Catalog, type TextEntry } from '../catalog.js';
import { isVersion2, KIT_NAMESPACE, readUnits, type Unit } from '../readers/xliff.js';
import { SourceFile } from '../source-file.js';
import { toPieces } from '../xliff-inline.js';
import { escapeAttribute, escapeText } from '../xml-escape.js';
import { childElements, getAttribute, parseXml, type XmlElement } from '../xml.js';
import { breakBefore, insertion, lastById, type Edit } from './edits.js';
import { toInlineXml } from './xliff-inline.js';
import * as xml from './xml-edits.js';

type XliffFormat = 'xliff-1.2' | 'xliff-2.0';

export function writeXliff(catalog: Catalog, format: XliffFormat, origin?: SourceFile): string {
  const { texts, source } = catalog;
  xml.requireXmlCharacters([...texts, ...(source?.texts ?? [])]);
  const file = origin ?? blankFile(catalog, format);
  const root = parseXml(file.text, file.name);
  const units = readUnits(file, root, catalog.origin?.key);
  const current = lastById([...units, ...units.filter(({ entry }) => entry)]);

  const edits = units.flatMap((unit) => {
    const entry = texts.get(unit.id);
    if (!entry) return unit.entry ? withoutTargets(file, unit) : [];
    const isChanged = current.get(unit.id) === unit && !isSameEntry(entry, unit.entry);
    return isChanged ? withTarget(file, unit, entry) : [];
  });
  const added = [...new Set([...(source?.texts.keys() ?? []), ...texts.keys()])]
    .filter((id) => !current.has(id))
    .flatMap((id) => newUnit(root, id, catalog, origin !== undefined));
  return xml.applyXmlEdits(file, [
    ...withLocale(root, catalog.locale),
    ...edits,
    ...(added.length ? xml.appendLines(file, unitContainer(file, root), added) : []),
  ]);
}

function blankFile({ locale = ROOT_LOCALE, source }: Catalog, format: XliffFormat): SourceFile {
  const from = escapeAttribute(source?.locale ?? locale);
  const to = escapeAttribute(locale);
  const body =
    format === 'xliff-2.0'
      ? `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="${from}" trgLang="${to}">
  <file id="texts">
  </file>
</xliff>`
      : `<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">
  <file original="texts" datatype="plaintext" source-language="${from}" target-language="${to}">
    <body>
    </body>
  </file>
</xliff>`;
  return new SourceFile(`${xml.DECLARATION}\n${body}\n`, 'texts.xlf');
}

/** A template names no target language, and one that is filled in should. */
function withLocale(root: XmlElement, locale?: string): Edit[] {
  const [holders, attribute] = isVersion2(root)
    ? [[root], 'trgLang']
    : [childElements(root, 'file'), 'target-language'];
  const stated = holders[0] && parseLocale(getAttribute(holders[0], attribute));
  if (!locale || stated === parseLocale(locale)) return [];
  return holders.map((holder) => xml.setAttributes(holder, { [attribute]: locale }));
}

function unitContainer(file: SourceFile, root: XmlElement): XmlElement {
  const last = childElements(root, 'file').at(-1);
  const container = last && !isVersion2(root) ? childElements(last, 'body')[0] : last;
  return container ?? file.fail(root.start, 'no <file> with a body to add units to');
}

function flagOf(isHTML: boolean): xml.Attributes {
  return isHTML ? { 'xmlns:ml': KIT_NAMESPACE, 'ml:html': 'true' } : {};
}

function withoutTargets(file: SourceFile, { segments }: Unit): Edit[] {
  return segments.flatMap(({ target }) => (target ? [xml.removal(file, target)] : []));
}

/** Nothing says how a new text divides into segments, so the first one takes all of it. */
function withTarget(file: SourceFile, unit: Unit, { text, isHTML }: TextEntry): Edit[] {
  const { element, segments } = unit;
  const known = [...segments.map(({ target }) => target), ...segments.map(({ source }) => source)];
  const pieces = known.flatMap((content) => (content ? toPieces(content) : []));
  const edits = segments.map(({ parent, source, target }, index) => {
    const content = index === 0 ? toInlineXml(file, text, pieces) : '';
    if (target) return xml.setContent(target, content);
    const before = childElements(parent, 'seg-source')[0] ?? source;
    const added = xml.tag(xml.nameBeside(source, 'target'), {}, content);
    return insertion(before.end, breakBefore(file, source.start) + added);
  });
  if (isHTML === unit.source.isHTML) return edits;
  const old = element.attributes.find(({ namespace }) => namespace === KIT_NAMESPACE);
  const flag = old ? { [old.name]: String(isHTML) } : flagOf(isHTML);
  return [xml.setAttributes(element, flag), ...edits];
}

function newUnit(root: XmlElement, id: string, catalog: Catalog, isInOrigin: boolean): string[] {
  const entry = catalog.texts.get(id);
  const source = catalog.source?.texts.get(id) ?? entry!;
  const name = (localName: string): string => xml.nameBeside(root, localName);
  const isKeyedBySource = isInOrigin && catalog.origin?.key === 'source';
  const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

  const pair = [
    xml.tag(name('source'), {}, escapeText(isKeyedBySource ? id : source.text)),
    ...(entry ? [xml.tag(name('target'), {}, escapeText(entry.text))] : []),
  ];
  const [unit, content] = isVersion2(root)
    ? [name('unit'), [`<${name('segment')}>`, ...indented(pair), `</${name('segment')}>`]]
    : [name('trans-unit'), pair];
  const attributes = { id, 'xml:space': 'preserve', ...flagOf((entry ?? source).isHTML) };
  return [xml.startTag(unit, attributes), ...indented(content), `</${unit}>`];
}
