import type { Translation } from './index.js';

export default {
  'ml.inspector.label': 'Propiedades',
  'ml.inspector.filter': 'Filtrar propiedades',
  'ml.inspector.nothing': 'No hay propiedades que mostrar',
  'ml.inspector.noMatch': 'Ninguna propiedad coincide con el filtro',
  'ml.inspector.ambiguous': 'Varios valores',
  'ml.inspector.primary': 'Elegir',
  'ml.inspector.secondary': 'Más',
  'ml.inspector.refused': 'Se ha rechazado este valor.',
  'ml.inspector.readOnly': 'Esta propiedad es de solo lectura.',
  'ml.inspector.needsNumber': 'Introduzca un número.',
  'ml.inspector.needsDate': 'Introduzca una fecha.',
  'ml.inspector.needsJson': 'Introduzca un JSON válido.',
} satisfies Translation;
