import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'Eigenschappen',
  'ml.inspector.filter': 'Eigenschappen filteren',
  'ml.inspector.nothing': 'Geen eigenschappen om te tonen',
  'ml.inspector.noMatch': 'Geen eigenschap voldoet aan het filter',
  'ml.inspector.ambiguous': 'Meerdere waarden',
  'ml.inspector.primary': 'Kiezen',
  'ml.inspector.secondary': 'Meer',
  'ml.inspector.refused': 'Deze waarde is geweigerd.',
  'ml.inspector.readOnly': 'Deze eigenschap is alleen-lezen.',
  'ml.inspector.needsNumber': 'Voer een getal in.',
  'ml.inspector.needsDate': 'Voer een datum in.',
  'ml.inspector.needsJson': 'Voer geldige JSON in.',
} satisfies Translation;
