import '../../text/index.js';
import { define } from '../../text/define.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { MlNumberField } from '../ml-number-field.js';
import { controlTexts, moreControlTexts } from '../texts/index.js';

useKitTexts(controlTexts);
useKitTexts(moreControlTexts);
define('ml-number-field', MlNumberField);

export { MlNumberField };

declare global {
  interface HTMLElementTagNameMap {
    'ml-number-field': MlNumberField;
  }
}
