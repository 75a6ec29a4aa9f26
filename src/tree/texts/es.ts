import type { Translation } from './index.js';

export default {
  'ml.tree.loading': 'Cargando…',
  'ml.tree.failed': 'No se pudo cargar: {reason}',
  'ml.tree.retry': 'Reintentar',
} satisfies Translation;
