import { XMLParser } from 'fast-xml-parser';
import { SourceFile } from './source-file.js';
import { XmlEntities } from './xml-entities.js';
import { XmlSyntax, type ElementSpan } from './xml-syntax.js';

export interface XmlElement extends ElementSpan {
  /** As written, with its prefix. */
  readonly name: string;
  readonly localName: string;
  /** The namespace's URI, or `''`. */
  readonly namespace: string;
  readonly attributes: readonly XmlAttribute[];
  /** Without comments and processing instructions. */
  readonly children: readonly XmlNode[];
  readonly line: number;
}

export interface XmlAttribute extends Pick<XmlElement, 'name' | 'localName' | 'namespace'> {
  readonly value: string;
}

export interface XmlText {
  readonly text: string;
  readonly isCData: boolean;
}

export type XmlNode = XmlElement | XmlText;

/** A node as fast-xml-parser gives it: its content under its name, its attributes under `:@`. */
type ParsedNode = Record<string, unknown>;
type Namespaces = (prefix: string) => string | undefined;

// The marks keep names such as `constructor`, which the parser refuses, apart from JavaScript's.
const MARK = '@';
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  ignorePiTags: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  jPath: false,
  cdataPropName: '#cdata',
  attributeNamePrefix: MARK,
  transformTagName: (name) => (name.startsWith(MARK) ? name : MARK + name),
});

const BUILT_IN_NAMESPACES = new Map([
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ['xmlns', 'http://www.w3.org/2000/xmlns/'],
]);

/**
 * The root element of an XML file. Throws `FormatError` for whatever is not well-formed. A DOCTYPE
 * may define entities, but nothing is ever fetched.
 */
export function parseXml(text: string, name: string): XmlElement {
  const file = new SourceFile(text, name);
  const entities = new XmlEntities(file);
  const syntax = new XmlSyntax(file, entities);
  syntax.check();
  const spans = syntax.spans.values();

  const toElement = (node: ParsedNode, outer: Namespaces): XmlElement => {
    const span = spans.next().value!;
    const marked = Object.keys(node).find((key) => key.startsWith(MARK))!;
    const written = Object.entries((node[':@'] ?? {}) as Record<string, string>).map(
      ([key, raw]) =>
        [key.slice(1), entities.decode(raw.replace(/[\t\n]/g, ' '), span.start)] as const,
    );
    const namespaces = extend(outer, written);
    const resolve = (name: string, unprefixed: string): Omit<XmlAttribute, 'value'> => {
      const colon = name.indexOf(':');
      const namespace = colon < 0 ? unprefixed : namespaces(name.slice(0, colon));
      return {
        name,
        localName: name.slice(colon + 1),
        namespace: namespace ?? file.fail(span.start, `the prefix of ${name} is not declared`),
      };
    };

    let offset = span.content.start;
    const toChild = (child: ParsedNode): XmlNode => {
      const cdata = child['#cdata'] as [{ '#text': string }] | undefined;
      if (cdata) return { text: cdata[0]['#text'], isCData: true };
      const raw = child['#text'] as string | undefined;
      if (raw !== undefined) return { text: entities.decode(raw, offset), isCData: false };
      const element = toElement(child, namespaces);
      offset = element.end;
      return element;
    };

    const { name, localName, namespace } = resolve(marked.slice(1), namespaces('') ?? '');
    return {
      name,
      localName,
      namespace,
      attributes: written.map(([key, value]) => Object.assign(resolve(key, ''), { value })),
      children: (node[marked] as ParsedNode[]).map(toChild),
      line: file.lineAt(span.start),
      start: span.start,
      end: span.end,
      content: span.content,
    };
  };

  const [root] = parser.parse(rootMarkup(file, syntax)) as [ParsedNode];
  return toElement(root, (prefix) => BUILT_IN_NAMESPACES.get(prefix));
}

/** The parser gets neither the DOCTYPE nor instructions, in which a lone quote derails it. */
function rootMarkup({ text }: SourceFile, { spans, instructions }: XmlSyntax): string {
  const root = spans[0]!;
  const starts = [root.start, ...instructions.map(({ end }) => end)];
  return starts.map((at, i) => text.slice(at, instructions[i]?.start ?? root.end)).join('<!---->');
}

function extend(outer: Namespaces, attributes: (readonly [string, string])[]): Namespaces {
  const declared = attributes.filter(([name]) => name === 'xmlns' || name.startsWith('xmlns:'));
  if (declared.length === 0) return outer;
  const own = new Map(declared.map(([name, uri]) => [name.slice('xmlns:'.length), uri]));
  return (prefix) => own.get(prefix) ?? outer(prefix);
}

export function isElement(node: XmlNode): node is XmlElement {
  return 'name' in node;
}

/** The child elements, or those with this local name. */
export function childElements(parent: XmlElement, localName?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement =>
      isElement(child) && (localName === undefined || child.localName === localName),
  );
}

/** An attribute without a prefix is in no namespace. */
export function getAttribute(
  element: XmlElement,
  localName: string,
  namespace = '',
): string | undefined {
  return element.attributes.find(
    (attribute) => attribute.localName === localName && attribute.namespace === namespace,
  )?.value;
}

export function textContent(node: XmlNode): string {
  return isElement(node) ? node.children.map(textContent).join('') : node.text;
}
