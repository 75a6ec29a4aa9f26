import type { Translation } from './index.js';

export default {
  'ml.tree.loading': '正在加载…',
  'ml.tree.failed': '加载失败：{reason}',
  'ml.tree.retry': '重试',
} satisfies Translation;
