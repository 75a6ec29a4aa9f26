import type { Translation } from './index.js';

export default {
  'ml.help': 'Hilfe',
  'ml.browse': 'Durchsuchen…',
} satisfies Translation;
