import '../../text/index.js';
import { define } from '../../text/define.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { MlRadio } from '../ml-radio.js';
import { MlRadioGroup } from '../ml-radio-group.js';
import { controlTexts } from '../texts/index.js';

useKitTexts(controlTexts);
// The group first, so that buttons which are in the page already find it at once.
define('ml-radio-group', MlRadioGroup);
define('ml-radio', MlRadio);

export { MlRadio, MlRadioGroup };
export type { Item } from '../options.js';

declare global {
  interface HTMLElementTagNameMap {
    'ml-radio': MlRadio;
    'ml-radio-group': MlRadioGroup;
  }
}
