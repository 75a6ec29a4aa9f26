import type { Translation } from './index.js';

export default {
  'ml.help': 'Help',
  'ml.browse': 'Bladeren…',
} satisfies Translation;
