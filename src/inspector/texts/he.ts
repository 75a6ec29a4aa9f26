import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'מאפיינים',
  'ml.inspector.filter': 'סינון מאפיינים',
  'ml.inspector.nothing': 'אין מאפיינים להצגה',
  'ml.inspector.noMatch': 'אין מאפיין שתואם לסינון',
  'ml.inspector.ambiguous': 'ערכים מרובים',
  'ml.inspector.primary': 'בחירה',
  'ml.inspector.secondary': 'עוד',
  'ml.inspector.refused': 'הערך הזה נדחה.',
  'ml.inspector.readOnly': 'המאפיין הזה הוא לקריאה בלבד.',
  'ml.inspector.needsNumber': 'יש להזין מספר.',
  'ml.inspector.needsDate': 'יש להזין תאריך.',
  'ml.inspector.needsJson': 'יש להזין JSON תקין.',
} satisfies Translation;
