import type { Translation } from './index.js';

export default {
  'ml.help': '帮助',
  'ml.browse': '浏览…',
} satisfies Translation;
