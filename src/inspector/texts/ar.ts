import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'الخصائص',
  'ml.inspector.filter': 'تصفية الخصائص',
  'ml.inspector.nothing': 'لا توجد خصائص لعرضها',
  'ml.inspector.noMatch': 'لا توجد خاصية تطابق التصفية',
  'ml.inspector.ambiguous': 'قيم متعددة',
  'ml.inspector.primary': 'اختيار',
  'ml.inspector.secondary': 'المزيد',
  'ml.inspector.refused': 'رُفضت هذه القيمة.',
  'ml.inspector.readOnly': 'هذه الخاصية للقراءة فقط.',
  'ml.inspector.needsNumber': 'أدخل رقمًا.',
  'ml.inspector.needsDate': 'أدخل تاريخًا.',
  'ml.inspector.needsJson': 'أدخل JSON صالحًا.',
} satisfies Translation;
