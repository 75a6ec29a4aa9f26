import type { Translation } from './index.js';

export default {
  'ml.help': 'مساعدة',
  'ml.browse': 'استعراض…',
} satisfies Translation;
