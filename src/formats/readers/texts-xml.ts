import { catalogOf, type Definition } from '../catalog-of.js';
import type { Catalog } from '../catalog.js';
import type { SourceFile } from '../source-file.js';
import { escapeAttribute, escapeText } from '../xml-escape.js';
import {
  childElements,
  getAttribute,
  isElement,
  textContent,
  type XmlElement,
  type XmlNode,
} from '../xml.js';

// HTML reads any other `<b/>` as a tag that stays open.
const VOID_ELEMENTS = ['br', 'hr', 'img', 'wbr'];

export interface TextElement extends Definition {
  readonly element: XmlElement;
}

export function readTextsXml(file: SourceFile, root: XmlElement): Catalog {
  return catalogOf(file, textElements(file, root));
}

export function textElements(file: SourceFile, root: XmlElement): TextElement[] {
  const elements = childElements(root, 'text');
  const [other] = childElements(root);
  if (elements.length === 0 && (other || root.localName !== 'texts')) {
    const found = other ?? root;
    file.fail(found.start, `expected <text> elements in <texts>, found <${found.name}>`);
  }
  return elements.map((element) => {
    const { start, end, children } = element;
    const id = getAttribute(element, 'id') ?? file.fail(start, '<text> has no id');
    const isHTML = getAttribute(element, 'html') !== 'false';
    const text = children.some(isElement) ? toMarkup(children, isHTML) : textContent(element);
    return { id, entry: { text, isHTML }, start, end, element };
  });
}

function toMarkup(nodes: readonly XmlNode[], isHTML: boolean): string {
  const parts = nodes.map((node) => {
    if (!isElement(node)) return isHTML && !node.isCData ? escapeText(node.text) : node.text;
    const attributes = node.attributes.map(
      ({ name, value }) => ` ${name}="${escapeAttribute(value)}"`,
    );
    const tag = node.name + attributes.join('');
    if (VOID_ELEMENTS.includes(node.name) && node.children.length === 0) return `<${tag}/>`;
    return `<${tag}>${toMarkup(node.children, isHTML)}</${node.name}>`;
  });
  return parts.join('');
}
