import { NoSuchElementError } from '../errors.js';

const UNO_SCHEME = 'vnd.sun.star.UNO:';

/** The two optional methods by which a handler can take any name. */
export interface GenericHandler<Dialog> {
  /** Is called first. Unless it gives `true`, the method of that name is called next. */
  callHandlerMethod?(dialog: Dialog, event: Event, name: string): unknown;
  /** Is listed in the error for an unknown name. */
  getSupportedMethodNames?(): readonly string[];
}

export interface Binding {
  /** Without a type, the element's usual event is meant. */
  type: string | undefined;
  name: string;
}

/** The handler has no method of this name: a fault of the page, not something the user can fix. */
export class UnknownHandlerError extends NoSuchElementError {}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

/** Reads `"save"` or `"focusout:check input:preview"`. */
export function parseBindings(attribute: string): Binding[] {
  return (attribute.replaceAll(UNO_SCHEME, '').match(/\S+/g) ?? []).map((binding) => {
    const colon = binding.indexOf(':');
    return {
      type: colon > 0 ? binding.slice(0, colon) : undefined,
      name: binding.slice(colon + 1),
    };
  });
}

/**
 * Calls a handler by name and gives its result, which is a promise only if the handler's was.
 * @param place Describes what is bound to the name, for the error about an unknown one.
 */
export function dispatch<Dialog>(
  handler: GenericHandler<Dialog> | null | undefined,
  boundName: string,
  dialog: Dialog,
  event: Event,
  place: string,
): unknown {
  const name = boundName.replace(UNO_SCHEME, '').trim();

  const callMethod = (wasHandled: unknown): unknown => {
    if (wasHandled === true) return true;
    const isForbidden = name in Object.prototype || name === 'callHandlerMethod';
    const method = !isForbidden && (handler as Record<string, unknown> | undefined)?.[name];
    if (typeof method === 'function') return method.call(handler, dialog, event);

    const supported = handler?.getSupportedMethodNames?.();
    const hint = supported ? `. It supports: ${supported.join(', ')}` : '';
    throw new UnknownHandlerError(
      `The dialog's handler has no method "${name}" for ${place}${hint}`,
    );
  };

  const answer = handler?.callHandlerMethod?.(dialog, event, name);
  return isPromise(answer) ? answer.then(callMethod) : callMethod(answer);
}
