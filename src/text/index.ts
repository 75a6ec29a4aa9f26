import { define } from './define.js';
import { MlProvider } from './ml-provider.js';
import { MlText } from './ml-text.js';

// The provider first, so that texts which are in the page already find it at once.
define('ml-provider', MlProvider);
define('ml-text', MlText);

export { MlProvider, MlText };
export { FormatError, IllegalArgumentError, MissingResourceError } from '../errors.js';
export type { TextId } from '../strings/text-types.js';
export type { TextContainer, TextItemData } from './containers.js';
export { languageContext } from './context.js';
export { MlErrorEvent, MlLocaleChangeEvent } from './events.js';
export { formatText } from './format-text.js';
export { LanguageController } from './language-controller.js';
export { LanguageManager, type LanguageManagerOptions } from './language-manager.js';
export type { MessageArgs } from './message.js';
export type { TextLoader, TextSource } from './text-sources.js';

declare global {
  interface HTMLElementTagNameMap {
    'ml-provider': MlProvider;
    'ml-text': MlText;
  }
}
