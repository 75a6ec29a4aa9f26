import '../../text/index.js';
import { define } from '../../text/define.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { MlOption } from '../ml-option.js';
import { MlSelect } from '../ml-select.js';
import { controlTexts } from '../texts/index.js';

useKitTexts(controlTexts);
define('ml-option', MlOption);
define('ml-select', MlSelect);

export { MlOption, MlSelect };
export type { Item } from '../options.js';

declare global {
  interface HTMLElementTagNameMap {
    'ml-option': MlOption;
    'ml-select': MlSelect;
  }
}
