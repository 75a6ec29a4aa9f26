export {
  ElementExistError,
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
