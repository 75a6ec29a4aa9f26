import type { Translation } from './index.js';

export default {
  'ml.tree.loading': 'Chargement…',
  'ml.tree.failed': 'Échec du chargement : {reason}',
  'ml.tree.retry': 'Réessayer',
} satisfies Translation;
