import type { Translation } from './index.js';

export default {
  'ml.back': 'Voltar',
  'ml.next': 'Avançar',
  'ml.finish': 'Concluir',
  'ml.ok': 'OK',
  'ml.cancel': 'Cancelar',
  'ml.close': 'Fechar',
  'ml.progress': 'Etapas',
  'ml.step': 'Etapa {number}',
  'ml.busy': 'Em processamento…',
} satisfies Translation;
