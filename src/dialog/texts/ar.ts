import type { Translation } from './index.js';

export default {
  'ml.back': 'السابق',
  'ml.next': 'التالي',
  'ml.finish': 'إنهاء',
  'ml.ok': 'موافق',
  'ml.cancel': 'إلغاء',
  'ml.close': 'إغلاق',
  'ml.progress': 'الخطوات',
  'ml.step': 'الخطوة {number}',
  'ml.busy': 'جارٍ العمل…',
} satisfies Translation;
