import '../dialog/index.js';
import { MlButton } from '../controls/ml-button.js';
import { define } from '../text/define.js';

// The one control that these dialogs use. The others stay out of a page that has no need of them.
define('ml-button', MlButton);

export { ElementExistError, IllegalArgumentError } from '../errors.js';
export type { CustomHandler } from './custom-handlers.js';
export { InteractionHandler, type InteractionHandlerOptions } from './interaction-handler.js';
export { alert, confirm, prompt, type MessageBoxOptions } from './message-boxes.js';
export type { Attempt, RetryOptions } from './retry.js';
export { toRequest } from './to-request.js';
export type { Credentials, Interaction, InteractionRequest, InteractionResult } from './types.js';
