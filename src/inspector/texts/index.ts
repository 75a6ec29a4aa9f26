import type { KitTexts } from '../../text/kit-texts.js';

const english = {
  'ml.inspector.label': 'Properties',
  'ml.inspector.filter': 'Filter properties',
  'ml.inspector.nothing': 'No properties to show',
  'ml.inspector.noMatch': 'No property matches the filter',
  'ml.inspector.ambiguous': 'Multiple values',
  'ml.inspector.primary': 'Choose',
  'ml.inspector.secondary': 'More',
  'ml.inspector.refused': 'This value was refused.',
  'ml.inspector.readOnly': 'This property is read-only.',
  'ml.inspector.needsNumber': 'Enter a number.',
  'ml.inspector.needsDate': 'Enter a date.',
  'ml.inspector.needsJson': 'Enter valid JSON.',
};

export type Translation = Record<keyof typeof english, string>;

export const inspectorTexts: KitTexts = {
  english,
  translations: {
    de: () => import('./de.js'),
    fr: () => import('./fr.js'),
    es: () => import('./es.js'),
    it: () => import('./it.js'),
    pt: () => import('./pt.js'),
    nl: () => import('./nl.js'),
    ru: () => import('./ru.js'),
    ja: () => import('./ja.js'),
    'zh-Hans': () => import('./zh-Hans.js'),
    ar: () => import('./ar.js'),
    he: () => import('./he.js'),
  },
};
