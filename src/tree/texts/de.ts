import type { Translation } from './index.js';

export default {
  'ml.tree.loading': 'Wird geladen…',
  'ml.tree.failed': 'Laden fehlgeschlagen: {reason}',
  'ml.tree.retry': 'Wiederholen',
} satisfies Translation;
