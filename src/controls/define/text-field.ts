import '../../text/index.js';
import { define } from '../../text/define.js';
import { useKitTexts } from '../../text/kit-texts.js';
import { MlTextField } from '../ml-text-field.js';
import { controlTexts } from '../texts/index.js';

useKitTexts(controlTexts);
define('ml-text-field', MlTextField);

export { MlTextField };

declare global {
  interface HTMLElementTagNameMap {
    'ml-text-field': MlTextField;
  }
}
