import type { Translation } from './index.js';

export default {
  'ml.help': 'ヘルプ',
  'ml.browse': '参照…',
} satisfies Translation;
