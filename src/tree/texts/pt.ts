import type { Translation } from './index.js';

export default {
  'ml.tree.loading': 'Carregando…',
  'ml.tree.failed': 'Não foi possível carregar: {reason}',
  'ml.tree.retry': 'Tentar novamente',
} satisfies Translation;
