import '../text/index.js';
import { define } from '../text/define.js';
import { useKitTexts } from '../text/kit-texts.js';
import { MlDialog } from './ml-dialog.js';
import { MlStep } from './ml-step.js';
import { dialogTexts } from './texts/index.js';

useKitTexts(dialogTexts);
define('ml-step', MlStep);
define('ml-dialog', MlDialog);

export { MlDialog, MlStep };
export { DisposedError } from '../errors.js';
export { MlCloseEvent, MlStepChangeEvent } from './events.js';
export type { DialogValues } from './fields.js';
export type { DialogHandler, DialogResult } from './ml-dialog.js';

declare global {
  interface HTMLElementTagNameMap {
    'ml-dialog': MlDialog;
    'ml-step': MlStep;
  }
}
