import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'Eigenschaften',
  'ml.inspector.filter': 'Eigenschaften filtern',
  'ml.inspector.nothing': 'Keine Eigenschaften vorhanden',
  'ml.inspector.noMatch': 'Keine Eigenschaft passt zum Filter',
  'ml.inspector.ambiguous': 'Mehrere Werte',
  'ml.inspector.primary': 'Auswählen',
  'ml.inspector.secondary': 'Mehr',
  'ml.inspector.refused': 'Dieser Wert wurde abgelehnt.',
  'ml.inspector.readOnly': 'Diese Eigenschaft ist schreibgeschützt.',
  'ml.inspector.needsNumber': 'Geben Sie eine Zahl ein.',
  'ml.inspector.needsDate': 'Geben Sie ein Datum ein.',
  'ml.inspector.needsJson': 'Geben Sie gültiges JSON ein.',
} satisfies Translation;
