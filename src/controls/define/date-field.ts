import '../../text/index.js';
import { define } from '../../text/define.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { MlDateField } from '../ml-date-field.js';
import { controlTexts, moreControlTexts } from '../texts/index.js';

useKitTexts(controlTexts);
useKitTexts(moreControlTexts);
define('ml-date-field', MlDateField);

export { MlDateField };

declare global {
  interface HTMLElementTagNameMap {
    'ml-date-field': MlDateField;
  }
}
