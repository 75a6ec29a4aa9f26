import type { Content } from './built-in-types.js';
import { detailsOf, RequestFields } from './request-fields.js';

/** UNO's `IOErrorCode`, in the order of its numbers. */
const IO_ERROR_CODES = `
  ABORT ACCESS_DENIED ALREADY_EXISTING BAD_CRC CANT_CREATE CANT_READ CANT_SEEK CANT_TELL CANT_WRITE
  CURRENT_DIRECTORY DEVICE_NOT_READY DIFFERENT_DEVICES GENERAL INVALID_ACCESS INVALID_CHARACTER
  INVALID_DEVICE INVALID_LENGTH INVALID_PARAMETER IS_WILDCARD LOCKING_VIOLATION MISPLACED_CHARACTER
  NAME_TOO_LONG NOT_EXISTING NOT_EXISTING_PATH NOT_SUPPORTED NO_DIRECTORY NO_FILE OUT_OF_DISK_SPACE
  OUT_OF_FILE_HANDLES OUT_OF_MEMORY PENDING RECURSIVE UNKNOWN WRITE_PROTECTED WRONG_FORMAT
  WRONG_VERSION`
  .trim()
  .split(/\s+/);

const codeOf = (fields: RequestFields): string => fields.constant('Code', IO_ERROR_CODES);

/** An error with a code has that code's message in place of its type's. */
export function describeIOError(fields: RequestFields): Content {
  const code = codeOf(fields);
  return {
    message: code ? `ml.io.${code}` : undefined,
    details: detailsOf({ name: fields.text('FileName') }),
  };
}

/** Each argument counts only for the codes that the specification gives it. */
export function describeAugmentedIOError(fields: RequestFields): Content {
  const code = codeOf(fields);
  const args = new RequestFields(fields.all, fields.get('Arguments'));
  const { message } = describeIOError(fields);
  if (code === 'DIFFERENT_DEVICES') {
    const volumes = { volume: args.text('Volume'), otherVolume: args.text('OtherVolume') };
    return { message, details: detailsOf(volumes) };
  }

  const kind = args.text('ResourceType');
  const hasKind = /^(NOT_EXISTING|DEVICE_NOT_READY)$/.test(code) && /^(folder|volume)$/.test(kind);
  const isRemovable = code === 'NOT_EXISTING' && args.get('Removable') === true;
  const name = args.text('ResourceName');
  return {
    message: hasKind ? `${message}.${kind}` : message,
    notes: isRemovable ? ['ml.io.removable'] : [],
    details: detailsOf({
      name,
      address: name ? '' : args.text('Uri'),
      folder: code === 'CANT_CREATE' ? args.text('Folder') : '',
    }),
  };
}
