import type { Translation } from './index.js';

export default {
  'ml.back': 'Zurück',
  'ml.next': 'Weiter',
  'ml.finish': 'Fertigstellen',
  'ml.ok': 'OK',
  'ml.cancel': 'Abbrechen',
  'ml.close': 'Schließen',
  'ml.progress': 'Schritte',
  'ml.step': 'Schritt {number}',
  'ml.busy': 'Wird verarbeitet…',
} satisfies Translation;
