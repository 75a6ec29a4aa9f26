import type { KitTexts } from '../../text/kit-texts.js';

const english = {
  'ml.help': 'Help',
  'ml.browse': 'Browse…',
};

export type Translation = Record<keyof typeof english, string>;

export const xdlTexts: KitTexts = {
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
