import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'Propriétés',
  'ml.inspector.filter': 'Filtrer les propriétés',
  'ml.inspector.nothing': 'Aucune propriété à afficher',
  'ml.inspector.noMatch': 'Aucune propriété ne correspond au filtre',
  'ml.inspector.ambiguous': 'Plusieurs valeurs',
  'ml.inspector.primary': 'Choisir',
  'ml.inspector.secondary': 'Plus',
  'ml.inspector.refused': 'Cette valeur a été refusée.',
  'ml.inspector.readOnly': 'Cette propriété est en lecture seule.',
  'ml.inspector.needsNumber': 'Saisissez un nombre.',
  'ml.inspector.needsDate': 'Saisissez une date.',
  'ml.inspector.needsJson': 'Saisissez du JSON valide.',
} satisfies Translation;
