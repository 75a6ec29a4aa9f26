import type { Translation } from './index.js';

export default {
  'ml.back': 'Vorige',
  'ml.next': 'Volgende',
  'ml.finish': 'Voltooien',
  'ml.ok': 'OK',
  'ml.cancel': 'Annuleren',
  'ml.close': 'Sluiten',
  'ml.progress': 'Stappen',
  'ml.step': 'Stap {number}',
  'ml.busy': 'Bezig…',
} satisfies Translation;
