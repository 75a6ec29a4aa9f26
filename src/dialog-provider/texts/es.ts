import type { Translation } from './index.js';

export default {
  'ml.help': 'Ayuda',
  'ml.browse': 'Examinar…',
} satisfies Translation;
