import type { Translation } from './index.js';

export default {
  'ml.tree.loading': 'בטעינה…',
  'ml.tree.failed': 'הטעינה נכשלה: {reason}',
  'ml.tree.retry': 'ניסיון חוזר',
} satisfies Translation;
