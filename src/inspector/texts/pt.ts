import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'Propriedades',
  'ml.inspector.filter': 'Filtrar propriedades',
  'ml.inspector.nothing': 'Nenhuma propriedade para mostrar',
  'ml.inspector.noMatch': 'Nenhuma propriedade corresponde ao filtro',
  'ml.inspector.ambiguous': 'Vários valores',
  'ml.inspector.primary': 'Escolher',
  'ml.inspector.secondary': 'Mais',
  'ml.inspector.refused': 'Este valor foi recusado.',
  'ml.inspector.readOnly': 'Esta propriedade é somente leitura.',
  'ml.inspector.needsNumber': 'Insira um número.',
  'ml.inspector.needsDate': 'Insira uma data.',
  'ml.inspector.needsJson': 'Insira um JSON válido.',
} satisfies Translation;
