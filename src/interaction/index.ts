import '../controls/define/button.js';
import '../dialog/index.js';

export { ElementExistError, IllegalArgumentError } from '../errors.js';
export type { CustomHandler } from './custom-handlers.js';
export { InteractionHandler, type InteractionHandlerOptions } from './interaction-handler.js';
export { alert, confirm, prompt, type MessageBoxOptions } from './message-boxes.js';
export type { Attempt, RetryOptions } from './retry.js';
export { toRequest } from './to-request.js';
export type { Credentials, Interaction, InteractionRequest, InteractionResult } from './types.js';
