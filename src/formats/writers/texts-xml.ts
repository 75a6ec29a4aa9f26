import { isSameEntry, type Catalog, type TextEntry } from '../catalog.js';
import { textElements } from '../readers/texts-xml.js';
import { SourceFile } from '../source-file.js';
import { escapeText } from '../xml-escape.js';
import { parseXml } from '../xml.js';
import { lastById } from './edits.js';
import * as xml from './xml-edits.js';

const BLANK = new SourceFile(`${xml.DECLARATION}\n<texts>\n</texts>\n`, 'texts.xml');

export function writeTextsXml({ texts }: Catalog, file = BLANK): string {
  xml.requireXmlCharacters(texts);
  const root = parseXml(file.text, file.name);
  const elements = textElements(file, root);
  const current = lastById(elements);

  const edits = elements.flatMap((definition) => {
    const { id, element } = definition;
    const entry = texts.get(id);
    if (!entry) return [xml.removal(file, element)];
    if (current.get(id) !== definition || isSameEntry(entry, definition.entry)) return [];
    const content = xml.setContent(element, contentOf(entry));
    if (entry.isHTML === definition.entry.isHTML) return [content];
    return [xml.setAttributes(element, flagOf(entry)), content];
  });
  const name = xml.nameBeside(root, 'text');
  const added = [...texts]
    .filter(([id]) => !current.has(id))
    .map(([id, entry]) => xml.tag(name, { id, ...flagOf(entry) }, contentOf(entry)));
  return xml.applyXmlEdits(file, [...edits, ...xml.appendLines(file, root, added)]);
}

function flagOf({ isHTML }: TextEntry): xml.Attributes {
  return { html: isHTML ? undefined : 'false' };
}

function contentOf({ text }: TextEntry): string {
  return /[<&]/.test(text) && !/]]>|\r/.test(text) ? `<![CDATA[${text}]]>` : escapeText(text);
}
