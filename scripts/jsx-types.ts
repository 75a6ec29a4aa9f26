import type { Package } from 'custom-elements-manifest/schema.js';
import { elementsOf, type KitElement } from './manifest.js';

/** An attribute takes primitives only, and the names of the kit's own types mean nothing here. */
const attributeType = (type = ''): string =>
  type.match(/\b(string|number|boolean)\b/g)?.join(' | ') ?? 'string';

function propsOf({ tagName, members = [], attributes = [], events = [] }: KitElement): string {
  const element = `HTMLElementTagNameMap['${tagName}']`;
  const properties = members
    .filter((member) => member.kind === 'field' && !member.readonly)
    .map(({ name }) => name);

  const lines = [
    // React 19 sets a property where there is one, else the attribute.
    ...properties.map((name) => `${name}?: ${element}['${name}'];`),
    ...attributes
      .filter(({ name }) => !properties.includes(name))
      .map(({ name, type }) => `'${name}'?: ${attributeType(type?.text)};`),
    ...events
      .filter(({ name }) => name.startsWith('ml-'))
      .map(({ name }) => `'on${name}'?: (event: HTMLElementEventMap['${name}']) => void;`),
  ];
  return `      '${tagName}': Props<${element}, {\n${lines.map((line) => `        ${line}\n`).join('')}      }>;`;
}

/** The declarations behind `ml-elements/jsx`, which teach React's JSX the kit's tags. */
export function jsxTypes(manifest: Package): string {
  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type {} from './index.js';

type Props<Element, Own> = Own & Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Own>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${elementsOf(manifest).map(propsOf).join('\n')}
    }
  }
}
`;
}
