import { isSameEntry, type Catalog, type TextEntry } from '../catalog.js';
import { escapeKey, escapeValue } from '../properties-escapes.js';
import { HTML_MARK, scanProperties } from '../readers/properties.js';
import { SourceFile } from '../source-file.js';
import { applyEdits, lastById } from './edits.js';

const BLANK = new SourceFile('', 'texts.properties');

export function writeProperties({ texts }: Catalog, file = BLANK): string {
  const properties = scanProperties(file);
  const current = lastById(properties);
  // A file that spells its letters as `\uXXXX` is probably read by something that needs that.
  const asciiOnly = file.text.includes('\\u') && !/[\x80-\uFFFF]/.test(file.text);
  const lineOf = (id: string, { text, isHTML }: TextEntry, head = ''): string => {
    const start = /(?<!\\)[=:]\s*$/.test(head) ? head : `${escapeKey(id, asciiOnly)}=`;
    return `${isHTML ? `${HTML_MARK}\n` : ''}${start}${escapeValue(text, asciiOnly)}`;
  };

  const edits = properties.flatMap((property) => {
    const { id, markStart: start, end, head } = property;
    const entry = texts.get(id);
    if (!entry) return [{ start, end: end + 1, text: '' }];
    if (current.get(id) !== property || isSameEntry(entry, property.entry)) return [];
    return [{ start, end, text: lineOf(id, entry, head) }];
  });
  const added = [...texts]
    .filter(([id]) => !current.has(id))
    .map(([id, entry]) => `${lineOf(id, entry)}\n`);
  const edited = applyEdits(file, edits);
  return added.length ? terminate(edited) + added.join('') : edited;
}

/** Ends the last line, so that neither a backslash nor a mark there reaches what follows. */
function terminate(text: string): string {
  const ended = text === '' || text.endsWith('\n') ? text : `${text}\n`;
  return ended.endsWith('\\\n') || ended.trimEnd().endsWith(HTML_MARK) ? `${ended}\n` : ended;
}
