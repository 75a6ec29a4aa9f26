type Definition = () => Promise<unknown>;

const radios: Definition = () => import('../controls/define/radio-group.js');

/** The kit's elements that a dialog file can hold. `ml-option` comes with its list. */
const DEFINITIONS = new Map<string, Definition>(
  Object.entries({
    'ml-button': () => import('../controls/define/button.js'),
    'ml-checkbox': () => import('../controls/define/checkbox.js'),
    'ml-combobox': () => import('../controls/define/combobox.js'),
    'ml-date-field': () => import('../controls/define/date-field.js'),
    'ml-locale-picker': () => import('../controls/define/locale-picker.js'),
    'ml-number-field': () => import('../controls/define/number-field.js'),
    'ml-progress': () => import('../controls/define/progress.js'),
    'ml-radio': radios,
    'ml-radio-group': radios,
    'ml-select': () => import('../controls/define/select.js'),
    'ml-text-field': () => import('../controls/define/text-field.js'),
    'ml-time-field': () => import('../controls/define/time-field.js'),
    'ml-tree': () => import('../tree/index.js'),
  }),
);

/** Downloads and registers those of the tags that are the kit's, and no others. */
export async function defineElements(tags: Iterable<string>): Promise<void> {
  await Promise.all([...new Set(tags)].flatMap((tag) => DEFINITIONS.get(tag)?.() ?? []));
}
