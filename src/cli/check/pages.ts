import { decodeText } from '../../formats/decode.js';
import { SourceFile } from '../../formats/source-file.js';
import { filesIn, isFolder, readBytes } from '../files.js';
import { UsageError } from '../command.js';
import { quoted } from '../wording.js';
import { isKitId } from './compare.js';
import type { Fault } from './fault.js';

export const PAGE_NAME = /\.x?html?$/i;

// Patterns rather than an HTML parser, so that tags in templates and scripts are found too.
const INERT = /<!--[^]*?-->|<(textarea|style)\b[^]*?<\/\1\s*>/;
/** A template's `${…}`, which may hold a `>` and one more level of braces. */
const BINDING = String.raw`\$\{(?:[^{}]|\{[^{}]*\})*\}`;
// The alternatives exclude each other, or a tag that never closes would take exponential time.
const TAG_PART = String.raw`"[^"]*"|'[^']*'|${BINDING}|(?!${BINDING})[^"'>]`;
const KIT_TAG = String.raw`<(ml-[\w-]+)(?=[\s/>])((?:${TAG_PART})*)>`;
const MARKUP = new RegExp(`${INERT.source}|${KIT_TAG}`, 'gi');
const ATTRIBUTE = new RegExp(
  String.raw`([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(${BINDING}|\S+)))?`,
  'g',
);
const ID_ATTRIBUTE = /^(?!data-|aria-)[a-z][a-z-]*-id$/;
/** A value that a template fills in. */
const COMPUTED = /[{<]/;
const ENTITIES: Record<string, string> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>' };

interface Attribute {
  readonly value: string;
  readonly offset: number;
}

/** The ids that pages use and that are not among `known`. */
export async function checkPages(places: string[], known: ReadonlySet<string>): Promise<Fault[]> {
  const faults: Fault[] = [];
  for (const file of await pagesIn(places)) {
    const page = new SourceFile(decodeText(await readBytes(file), file), file);
    for (const { value, offset } of idsIn(page.text)) {
      const id = value.replace(/&(amp|quot|apos|lt|gt);/g, (_, name: string) => ENTITIES[name]!);
      if (!id || COMPUTED.test(value) || known.has(id) || isKitId(id)) continue;
      const message = `${quoted(id)} is in no catalog`;
      faults.push({ file, line: page.lineAt(offset), kind: 'unknown-id', id, message });
    }
  }
  return faults;
}

async function pagesIn(places: string[]): Promise<Set<string>> {
  const pages: string[][] = [];
  for (const place of places) {
    const isPage = (file: string): boolean => PAGE_NAME.test(file);
    const found = (await isFolder(place)) ? (await filesIn(place)).filter(isPage) : [place];
    if (found.length === 0) throw new UsageError(`${place}: no HTML files found`);
    pages.push(found);
  }
  return new Set(pages.flat());
}

function idsIn(page: string): Attribute[] {
  return [...page.matchAll(MARKUP)].flatMap(({ 2: tag, 3: written = '', index }) => {
    if (!tag) return [];
    const attributes = attributesIn(written, index + 1 + tag.length);
    if (tag.toLowerCase() === 'ml-text') return idOfText(attributes) ?? [];
    return [...attributes].flatMap(([name, attribute]) =>
      ID_ATTRIBUTE.test(name) ? attribute : [],
    );
  });
}

function attributesIn(written: string, start: number): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const match of written.matchAll(ATTRIBUTE)) {
    const [, name = '', doubleQuoted, singleQuoted, bare] = match;
    const value = doubleQuoted ?? singleQuoted ?? bare ?? '';
    attributes.set(name.toLowerCase(), { value, offset: start + match.index });
  }
  return attributes;
}

/**
 * A bare `id-suffix` takes what follows the last `_` of `id` or `name`. Without the attribute,
 * a script is likely to set it.
 */
function idOfText(attributes: Map<string, Attribute>): Attribute | undefined {
  const suffix = attributes.get('id-suffix');
  if (suffix?.value !== '') return suffix;
  const name = attributes.get('id') ?? attributes.get('name');
  if (!name || COMPUTED.test(name.value)) return undefined;
  return { ...name, value: name.value.replace(/^[^]*_/, '') };
}
