import '../../text/index.js';
import { define } from '../../text/define.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { MlTimeField } from '../ml-time-field.js';
import { controlTexts, moreControlTexts } from '../texts/index.js';

useKitTexts(controlTexts);
useKitTexts(moreControlTexts);
define('ml-time-field', MlTimeField);

export { MlTimeField };

declare global {
  interface HTMLElementTagNameMap {
    'ml-time-field': MlTimeField;
  }
}
