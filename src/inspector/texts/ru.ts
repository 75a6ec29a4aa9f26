import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'Свойства',
  'ml.inspector.filter': 'Фильтр свойств',
  'ml.inspector.nothing': 'Нет свойств для отображения',
  'ml.inspector.noMatch': 'Нет свойств, подходящих под фильтр',
  'ml.inspector.ambiguous': 'Разные значения',
  'ml.inspector.primary': 'Выбрать',
  'ml.inspector.secondary': 'Ещё',
  'ml.inspector.refused': 'Это значение отклонено.',
  'ml.inspector.readOnly': 'Это свойство доступно только для чтения.',
  'ml.inspector.needsNumber': 'Введите число.',
  'ml.inspector.needsDate': 'Введите дату.',
  'ml.inspector.needsJson': 'Введите корректный JSON.',
} satisfies Translation;
