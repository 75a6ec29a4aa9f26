import type { KitTexts } from '../../text/kit-texts.js';

const english = {
  'ml.tree.loading': 'Loading…',
  'ml.tree.failed': 'Could not load: {reason}',
  'ml.tree.retry': 'Retry',
};

export type Translation = Record<keyof typeof english, string>;

export const treeTexts: KitTexts = {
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
