import type { Translation } from './index.js';

export default {
  'ml.help': 'Guida',
  'ml.browse': 'Sfoglia…',
} satisfies Translation;
