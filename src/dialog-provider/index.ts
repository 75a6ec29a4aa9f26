import '../dialog/index.js';

export { FormatError, IllegalArgumentError } from '../errors.js';
export type { FileLoader } from './dialog-file.js';
export {
  DialogProvider,
  type DialogArguments,
  type DialogProviderOptions,
} from './dialog-provider.js';
export type { DialogLibraries } from './dialog-url.js';
