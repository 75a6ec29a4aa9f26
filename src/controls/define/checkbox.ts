import '../../text/index.js';
import { define } from '../../text/define.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { MlCheckbox } from '../ml-checkbox.js';
import { controlTexts } from '../texts/index.js';

useKitTexts(controlTexts);
define('ml-checkbox', MlCheckbox);

export { MlCheckbox };

declare global {
  interface HTMLElementTagNameMap {
    'ml-checkbox': MlCheckbox;
  }
}
