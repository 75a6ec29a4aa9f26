import type { Translation } from './index.js';

export default {
  'ml.back': 'Назад',
  'ml.next': 'Далее',
  'ml.finish': 'Готово',
  'ml.ok': 'ОК',
  'ml.cancel': 'Отмена',
  'ml.close': 'Закрыть',
  'ml.progress': 'Шаги',
  'ml.step': 'Шаг {number}',
  'ml.busy': 'Выполняется…',
} satisfies Translation;
