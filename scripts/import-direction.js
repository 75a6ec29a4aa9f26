import path from 'node:path';

/** What each folder of `src` may import, besides whatever those folders may. */
const LAYERS = {
  locale: [],
  formats: ['locale'],
  strings: ['formats'],
  text: ['strings'],
  theme: [],
  virtual: [],
  controls: ['text', 'theme'],
  dialog: ['text', 'theme'],
  tree: ['text', 'theme', 'virtual'],
  'dialog-provider': ['controls', 'dialog', 'tree'],
  interaction: ['dialog', 'controls'],
  inspector: ['controls'],
  editor: ['dialog', 'controls', 'virtual'],
  cli: ['strings'],
};

const SOURCE = path.resolve(import.meta.dirname, '../src');
const layerOf = (file) => path.relative(SOURCE, file).split(path.sep)[0];
const mayImport = (from, to) => from === to || LAYERS[from].some((next) => mayImport(next, to));

/** An ESLint rule: static, dynamic and type imports all run down the layers. */
export const importDirection = {
  meta: {
    type: 'problem',
    messages: { upwards: '"{{from}}" may not import "{{to}}". See docs/architecture.md.' },
  },
  create(context) {
    const from = layerOf(context.filename);
    if (!Object.hasOwn(LAYERS, from)) return {};

    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const to = layerOf(path.resolve(path.dirname(context.filename), source.value));
      if (to !== 'errors.js' && !mayImport(from, to)) {
        context.report({ node: source, messageId: 'upwards', data: { from, to } });
      }
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
