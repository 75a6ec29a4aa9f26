import type { Translation } from './index.js';

export default {
  'ml.help': 'Справка',
  'ml.browse': 'Обзор…',
} satisfies Translation;
