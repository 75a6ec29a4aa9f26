import type { Translation } from './index.js';

export default {
  'ml.tree.loading': 'Laden…',
  'ml.tree.failed': 'Laden mislukt: {reason}',
  'ml.tree.retry': 'Opnieuw proberen',
} satisfies Translation;
