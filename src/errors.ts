// Each class spells out its name, because minifiers rename classes.

export * from './object-errors.js';

/** A text, file or bundle that was asked for does not exist. */
export class MissingResourceError extends Error {
  override name = 'MissingResourceError';
}

/** An argument is missing or not valid. */
export class IllegalArgumentError extends Error {
  override name = 'IllegalArgumentError';
}

/** What was to be created exists already. */
export class ElementExistError extends Error {
  override name = 'ElementExistError';
}

/** The object cannot do this, for example because it is read-only. */
export class NoSupportError extends Error {
  override name = 'NoSupportError';
}

/** A file cannot be read. The message is `file:line: cause`. */
export class FormatError extends Error {
  override name = 'FormatError';
  declare readonly cause: string;

  /** @param line Counts from 1. */
  constructor(
    readonly file: string,
    readonly line: number,
    cause: string,
  ) {
    super(`${file}:${line}: ${cause}`, { cause });
  }
}

/** Anything can be thrown. This makes an `Error` of it. */
export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
}
