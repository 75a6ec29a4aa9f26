import '../../text/index.js';
import { define } from '../../text/define.js';
import { MlProgress } from '../ml-progress.js';

define('ml-progress', MlProgress);

export { MlProgress };

declare global {
  interface HTMLElementTagNameMap {
    'ml-progress': MlProgress;
  }
}
