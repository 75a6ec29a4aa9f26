export {
  ElementExistError,
  FormatError,
  IllegalArgumentError,
  MissingResourceError,
  NoSuchElementError,
  NoSupportError,
} from '../errors.js';
export {
  StringResource,
  type ModifyEvent,
  type ModifyListener,
  type StringResourceOptions,
} from './string-resource.js';
export { getBundle, type BundleOptions } from './resource-bundle-loader.js';
export { ResourceBundle } from './resource-bundle.js';
