import '../../text/index.js';
import { define } from '../../text/define.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { MlLocalePicker } from '../ml-locale-picker.js';
import { controlTexts, moreControlTexts } from '../texts/index.js';

useKitTexts(controlTexts);
useKitTexts(moreControlTexts);
define('ml-locale-picker', MlLocalePicker);

export { MlLocalePicker };

declare global {
  interface HTMLElementTagNameMap {
    'ml-locale-picker': MlLocalePicker;
  }
}
