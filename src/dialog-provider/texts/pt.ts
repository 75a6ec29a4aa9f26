import type { Translation } from './index.js';

export default {
  'ml.help': 'Ajuda',
  'ml.browse': 'Procurar…',
} satisfies Translation;
