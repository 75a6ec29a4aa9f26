import type { Translation } from './index.js';

export default {
  'ml.back': 'הקודם',
  'ml.next': 'הבא',
  'ml.finish': 'סיום',
  'ml.ok': 'אישור',
  'ml.cancel': 'ביטול',
  'ml.close': 'סגירה',
  'ml.progress': 'שלבים',
  'ml.step': 'שלב {number}',
  'ml.busy': 'בתהליך…',
} satisfies Translation;
