import '../../text/index.js';
import { define } from '../../text/define.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { MlCombobox } from '../ml-combobox.js';
import { MlOption } from '../ml-option.js';
import { controlTexts, moreControlTexts } from '../texts/index.js';

useKitTexts(controlTexts);
useKitTexts(moreControlTexts);
define('ml-option', MlOption);
define('ml-combobox', MlCombobox);

export { MlCombobox, MlOption };
export type { Item } from '../options.js';

declare global {
  interface HTMLElementTagNameMap {
    'ml-combobox': MlCombobox;
    'ml-option': MlOption;
  }
}
