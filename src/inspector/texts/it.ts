import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'Proprietà',
  'ml.inspector.filter': 'Filtra le proprietà',
  'ml.inspector.nothing': 'Nessuna proprietà da mostrare',
  'ml.inspector.noMatch': 'Nessuna proprietà corrisponde al filtro',
  'ml.inspector.ambiguous': 'Più valori',
  'ml.inspector.primary': 'Scegli',
  'ml.inspector.secondary': 'Altro',
  'ml.inspector.refused': 'Questo valore è stato rifiutato.',
  'ml.inspector.readOnly': 'Questa proprietà è di sola lettura.',
  'ml.inspector.needsNumber': 'Inserisci un numero.',
  'ml.inspector.needsDate': 'Inserisci una data.',
  'ml.inspector.needsJson': 'Inserisci un JSON valido.',
} satisfies Translation;
