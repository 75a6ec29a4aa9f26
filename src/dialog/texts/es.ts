import type { Translation } from './index.js';

export default {
  'ml.back': 'Atrás',
  'ml.next': 'Siguiente',
  'ml.finish': 'Finalizar',
  'ml.ok': 'Aceptar',
  'ml.cancel': 'Cancelar',
  'ml.close': 'Cerrar',
  'ml.progress': 'Pasos',
  'ml.step': 'Paso {number}',
  'ml.busy': 'Procesando…',
} satisfies Translation;
