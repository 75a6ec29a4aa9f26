import type { Translation } from './index.js';

export default {
  'ml.tree.loading': 'Caricamento…',
  'ml.tree.failed': 'Caricamento non riuscito: {reason}',
  'ml.tree.retry': 'Riprova',
} satisfies Translation;
