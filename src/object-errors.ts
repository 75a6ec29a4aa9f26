// The errors that plain texts never throw. In a module of their own, they stay out of `text.js`.

/** A container has no element of this name. */
export class NoSuchElementError extends Error {
  override name = 'NoSuchElementError';
}

/** A property handler does not know this property. */
export class UnknownPropertyError extends Error {
  override name = 'UnknownPropertyError';
}

/** A property refuses this value. */
export class PropertyVetoError extends Error {
  override name = 'PropertyVetoError';
}

/** The object was used after `dispose()`. */
export class DisposedError extends Error {
  override name = 'DisposedError';
}
