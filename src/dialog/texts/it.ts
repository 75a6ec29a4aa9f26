import type { Translation } from './index.js';

export default {
  'ml.back': 'Indietro',
  'ml.next': 'Avanti',
  'ml.finish': 'Fine',
  'ml.ok': 'OK',
  'ml.cancel': 'Annulla',
  'ml.close': 'Chiudi',
  'ml.progress': 'Passaggi',
  'ml.step': 'Passaggio {number}',
  'ml.busy': 'Operazione in corso…',
} satisfies Translation;
