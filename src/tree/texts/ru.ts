import type { Translation } from './index.js';

export default {
  'ml.tree.loading': 'Загрузка…',
  'ml.tree.failed': 'Не удалось загрузить: {reason}',
  'ml.tree.retry': 'Повторить',
} satisfies Translation;
