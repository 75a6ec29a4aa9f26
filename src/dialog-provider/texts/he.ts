import type { Translation } from './index.js';

export default {
  'ml.help': 'עזרה',
  'ml.browse': 'עיון…',
} satisfies Translation;
