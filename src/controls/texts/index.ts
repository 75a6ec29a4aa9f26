import type { KitTexts } from '../../text/kit-texts.js';

// Arguments are bare `{names}`, which need no message formatter.
const english = {
  'ml.invalid': 'Check this entry.',
  'ml.invalid.required': 'Fill in this field.',
  'ml.invalid.check': 'Check this box to go on.',
  'ml.invalid.choose': 'Choose an option.',
  'ml.invalid.email': 'Enter an email address, such as name@example.com.',
  'ml.invalid.url': 'Enter a web address, such as https://example.com.',
  'ml.invalid.pattern': 'Use the requested format.',
  'ml.invalid.short': 'Use {min} or more characters.',
  'ml.invalid.long': 'Use {max} or fewer characters.',
};

/** The English that only the number, date and time fields, the combobox and the picker need. */
const moreEnglish = {
  'ml.invalid.number': 'Enter a number, such as {example}.',
  'ml.invalid.min': 'Enter {min} or more.',
  'ml.invalid.max': 'Enter {max} or less.',
  'ml.invalid.step': 'The nearest valid values are {lower} and {upper}.',
  'ml.invalid.date': 'Enter a date, such as {example}.',
  'ml.invalid.time': 'Enter a time, such as {example}.',
  'ml.invalid.earliest': 'Enter {min} or later.',
  'ml.invalid.latest': 'Enter {max} or earlier.',
  'ml.increase': 'Increase',
  'ml.decrease': 'Decrease',
  'ml.suggestions': 'Suggestions',
  'ml.language': 'Language',
};

export type Translation = Record<keyof typeof english | keyof typeof moreEnglish, string>;

const translations = {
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
};

export const controlTexts: KitTexts = { english, translations };
export const moreControlTexts: KitTexts = { english: moreEnglish, translations };
