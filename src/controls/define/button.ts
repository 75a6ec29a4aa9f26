import '../../text/index.js';
import { define } from '../../text/define.js';
import { MlButton } from '../ml-button.js';

define('ml-button', MlButton);

export { MlButton };

declare global {
  interface HTMLElementTagNameMap {
    'ml-button': MlButton;
  }
}
