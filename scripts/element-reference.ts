// Writes docs/elements.md from the class comments. With --check it only says whether that is due.
import { readFileSync, writeFileSync } from 'node:fs';
import type { ClassField, ClassMethod } from 'custom-elements-manifest/schema.js';
import { format } from 'prettier';
import { analyzeElements, elementsOf, type KitElement } from './manifest.js';

const FILE = 'docs/elements.md';

const code = (text: string | undefined): string => (text ? `\`${text}\`` : '');
const cell = (text = ''): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

function table(head: string[], rows: (string | undefined)[][] = []): string {
  const lines = [head, head.map(() => '---'), ...rows].map(
    (row) => `| ${row.map(cell).join(' | ')} |`,
  );
  return rows.length ? lines.join('\n') : '';
}

function settings({ members = [], attributes = [] }: KitElement): string {
  const fields = members.filter((member): member is ClassField => member.kind === 'field');
  const attributeOf = (name: string) =>
    attributes.find((each) => (each.fieldName ?? each.name) === name);
  const typeOf = (type?: { text: string }) => code(type?.text.replace(/ \| undefined/, ''));
  const paired = fields.map(({ name }) => attributeOf(name));
  return table(
    ['Attribute', 'Property', 'Type', 'Meaning'],
    [
      ...attributes
        .filter((attribute) => !paired.includes(attribute))
        .map(({ name, type, description }) => [code(name), '', typeOf(type), description]),
      ...fields.map(({ name, type, description, readonly }) => [
        code(attributeOf(name)?.name),
        code(name) + (readonly ? ' (read only)' : ''),
        typeOf(type),
        description,
      ]),
    ],
  );
}

function section(element: KitElement): string {
  const methods = element.members?.filter(
    (member): member is ClassMethod => member.kind === 'method',
  );
  const signature = ({ name, parameters = [] }: ClassMethod) =>
    code(`${name}(${parameters.map((each) => each.name).join(', ')})`);
  const named = (heading: string, items?: { name: string; description?: string }[]) =>
    table(
      [heading, 'Meaning'],
      items?.map(({ name, description }) => [code(name) || 'default', description]),
    );
  return [
    `## ${element.tagName}`,
    `${element.description}`,
    `Class ${code(element.name)} in ${code(`ml-elements/${element.entry}`)}.`,
    settings(element),
    table(
      ['Method', 'Meaning'],
      methods?.map((method) => [signature(method), method.description]),
    ),
    table(
      ['Event', 'Class', 'Meaning'],
      element.events?.map(({ name, type, description }) => [
        code(name),
        code(type?.text),
        description,
      ]),
    ),
    named('Slot', element.slots),
    named('Part', element.cssParts),
    table(
      ['CSS property', 'Default', 'Meaning'],
      element.cssProperties?.map((each) => [code(each.name), code(each.default), each.description]),
    ),
  ].join('\n\n');
}

const elements = elementsOf(analyzeElements());
const page = await format(
  [
    '# Element reference',
    '`npm run docs` generates this page from the class comments, as the build does `custom-elements.json`.',
    elements.map(({ tagName }) => `[${tagName}](#${tagName})`).join(' · '),
    ...elements.map(section),
  ].join('\n\n'),
  { parser: 'markdown' },
);

if (!process.argv.includes('--check')) writeFileSync(FILE, page);
else if (readFileSync(FILE, 'utf8') !== page) {
  console.error(`${FILE} is out of date. Run: npm run docs`);
  process.exit(1);
}
