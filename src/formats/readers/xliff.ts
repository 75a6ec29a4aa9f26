import { parseLocale } from '../../locale/tag.js';
import { catalogOf } from '../catalog-of.js';
import type { Catalog, TextEntry, UnitKey } from '../catalog.js';
import type { SourceFile } from '../source-file.js';
import { joinPieces, toPieces } from '../xliff-inline.js';
import { childElements, getAttribute, type XmlElement } from '../xml.js';

/** A unit whose `html` attribute in this namespace is `true` holds markup. */
export const KIT_NAMESPACE = 'urn:ml-elements';

/** A source and its translation. A unit of XLIFF 2.0 may have several. */
export interface Segment {
  readonly parent: XmlElement;
  readonly source: XmlElement;
  readonly target?: XmlElement;
}

export interface Unit {
  readonly id: string;
  readonly element: XmlElement;
  readonly segments: readonly Segment[];
  readonly source: TextEntry;
  /** Absent until the whole unit is translated. */
  readonly entry?: TextEntry;
}

export function isVersion2(root: XmlElement): boolean {
  return /^2|:2\.\d$/.test(getAttribute(root, 'version') ?? root.namespace);
}

export function readXliff(file: SourceFile, root: XmlElement, key?: UnitKey): Catalog {
  const units = readUnits(file, root, key);
  refuseMixedLanguages(file, root, units);
  const catalogWith = (entryOf: (unit: Unit) => TextEntry | undefined): Catalog => {
    const definitions = units.flatMap((unit) => {
      const entry = entryOf(unit);
      const { start, end } = unit.element;
      return entry ? [{ id: unit.id, entry, start, end }] : [];
    });
    return catalogOf(file, definitions);
  };
  const isOpen = ({ element }: Unit): boolean => getAttribute(element, 'translate') !== 'no';
  const [first = root] = childElements(root, 'file');
  const localeIn = (inVersion2: string, inVersion1: string): string | undefined =>
    parseLocale(getAttribute(root, inVersion2) ?? getAttribute(first, inVersion1)) ?? undefined;
  return {
    ...catalogWith((unit) => unit.entry),
    locale: localeIn('trgLang', 'target-language'),
    source: {
      ...catalogWith((unit) => (unit.entry || isOpen(unit) ? unit.source : undefined)),
      locale: localeIn('srcLang', 'source-language'),
    },
  };
}

/** XLIFF 1.2 can hold a `<file>` per language. The last would win, under the name of the first. */
function refuseMixedLanguages(file: SourceFile, root: XmlElement, units: readonly Unit[]): void {
  const languageOf = new Map<XmlElement, string>();
  for (const part of childElements(root, 'file')) {
    const language = parseLocale(getAttribute(part, 'target-language'));
    if (language) for (const element of unitElements(part)) languageOf.set(element, language);
  }
  const firstLanguages = new Map<string, string>();
  for (const { id, element, entry } of units) {
    const language = languageOf.get(element);
    if (!entry || !language) continue;
    const first = firstLanguages.get(id) ?? language;
    if (first !== language) {
      file.fail(element.start, `"${id}" is in both ${first} and ${language}: use a file for each`);
    }
    firstLanguages.set(id, first);
  }
}

export function readUnits(file: SourceFile, root: XmlElement, key: UnitKey = 'id'): Unit[] {
  return unitElements(root).flatMap((element) => {
    const segments = segmentsOf(file, element);
    const isHTML = getAttribute(element, 'html', KIT_NAMESPACE) === 'true';
    const source = joinPieces(segments.flatMap((segment) => toPieces(segment.source)));
    const name = getAttribute(element, 'resname') ?? getAttribute(element, 'name');
    const id = { source, name, id: undefined }[key] ?? getAttribute(element, 'id') ?? name;
    const text = translationOf(segments);
    const entry = text === undefined ? undefined : { text, isHTML };
    if (id !== undefined)
      return [{ id, element, segments, source: { text: source, isHTML }, entry }];
    return entry ? file.fail(element.start, `<${element.name}> has a target but no id`) : [];
  });
}

function unitElements(parent: XmlElement): XmlElement[] {
  return childElements(parent).flatMap((child) => {
    if (['trans-unit', 'unit'].includes(child.localName)) return [child];
    return ['file', 'body', 'group'].includes(child.localName) ? unitElements(child) : [];
  });
}

function segmentsOf(file: SourceFile, unit: XmlElement): Segment[] {
  const parents =
    unit.localName === 'unit'
      ? childElements(unit).filter(({ localName }) => ['segment', 'ignorable'].includes(localName))
      : [unit];
  if (parents.length === 0) file.fail(unit.start, '<unit> has no <segment>');
  return parents.map((parent) => {
    const [source] = childElements(parent, 'source');
    const [target] = childElements(parent, 'target');
    if (!source) file.fail(parent.start, `<${parent.name}> has no <source>`);
    return { parent, source, target };
  });
}

/** What lies between sentences is `ignorable`, and needs no translation. */
function translationOf(segments: readonly Segment[]): string | undefined {
  const isDone = ({ parent, target }: Segment): boolean =>
    target !== undefined || parent.localName === 'ignorable';
  if (!segments.every(isDone) || !segments.some(({ target }) => target)) return undefined;
  const ordered = segments
    .map(({ source, target = source }, index) => ({
      target,
      order: Number(getAttribute(target, 'order') ?? index + 1),
    }))
    .sort((a, b) => a.order - b.order);
  return joinPieces(ordered.flatMap(({ target }) => toPieces(target)));
}
