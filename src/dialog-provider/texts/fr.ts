import type { Translation } from './index.js';

export default {
  'ml.help': 'Aide',
  'ml.browse': 'Parcourir…',
} satisfies Translation;
