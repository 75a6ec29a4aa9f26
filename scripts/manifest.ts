import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import type {
  ClassMember,
  CustomElementDeclaration,
  Package,
} from 'custom-elements-manifest/schema.js';

export type ElementDeclaration = CustomElementDeclaration & { tagName: string };

/** An element with the entry point that registers it. */
export interface KitElement extends ElementDeclaration {
  entry: string;
}

const isElement = (declaration: object): declaration is ElementDeclaration =>
  'tagName' in declaration;

/** The analyzer also lists what it merely sees assigned, observed or dispatched. */
const isDocumented = ({ name, description }: { name: string; description?: string }): boolean =>
  !!name && !!description;

const isPublic = (member: ClassMember): boolean =>
  isDocumented(member) && (member.privacy ?? 'public') === 'public' && !member.static;

/** The custom elements manifest, read from the class comments. It holds what is public alone. */
export function analyzeElements(): Package {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .sort()
    .map((file) =>
      ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true),
    );
  const analyzed: Package = create({ modules: sources, plugins: litPlugin() });

  const modules = analyzed.modules.flatMap(({ path, declarations = [] }) =>
    declarations.filter(isElement).map((element) => {
      // A class is public through its folder's entry point, whatever file it is in.
      const module = `dist/${path.split('/')[1]}/index.js`;
      const declaration = { name: element.name, module };
      const summary = {
        ...element,
        superclass: { name: 'HTMLElement' },
        members: element.members?.filter(isPublic),
        attributes: element.attributes?.filter(isDocumented),
        events: element.events?.filter(isDocumented),
      };
      const exports = [
        { kind: 'js', name: element.name, declaration },
        { kind: 'custom-element-definition', name: element.tagName, declaration },
      ];
      return { module, summary, exports };
    }),
  );

  const manifest = {
    schemaVersion: analyzed.schemaVersion,
    modules: [...new Set(modules.map(({ module }) => module))].map((path) => {
      const own = modules.filter(({ module }) => module === path);
      return {
        kind: 'javascript-module',
        path,
        declarations: own.map(({ summary }) => summary),
        exports: own.flatMap(({ exports }) => exports),
      };
    }),
  };
  // The base classes are internal.
  return JSON.parse(
    JSON.stringify(manifest, (key, value) => (key === 'inheritedFrom' ? undefined : value)),
  );
}

export function elementsOf({ modules }: Package): KitElement[] {
  return modules.flatMap(({ path, declarations = [] }) =>
    declarations.filter(isElement).map((element) => ({ ...element, entry: path.split('/')[1] })),
  );
}
