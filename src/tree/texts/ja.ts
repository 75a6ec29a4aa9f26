import type { Translation } from './index.js';

export default {
  'ml.tree.loading': '読み込み中…',
  'ml.tree.failed': '読み込めませんでした: {reason}',
  'ml.tree.retry': '再試行',
} satisfies Translation;
