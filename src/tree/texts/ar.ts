import type { Translation } from './index.js';

export default {
  'ml.tree.loading': 'جارٍ التحميل…',
  'ml.tree.failed': 'تعذّر التحميل: {reason}',
  'ml.tree.retry': 'إعادة المحاولة',
} satisfies Translation;
