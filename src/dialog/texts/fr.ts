import type { Translation } from './index.js';

export default {
  'ml.back': 'Précédent',
  'ml.next': 'Suivant',
  'ml.finish': 'Terminer',
  'ml.ok': 'OK',
  'ml.cancel': 'Annuler',
  'ml.close': 'Fermer',
  'ml.progress': 'Étapes',
  'ml.step': 'Étape {number}',
  'ml.busy': 'Traitement en cours…',
} satisfies Translation;
