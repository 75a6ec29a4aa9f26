import { IllegalArgumentError } from '../errors.js';
import type { InteractionRequest } from './types.js';

const CONNECT = 'InteractiveNetworkConnectException';

/** The HTTP statuses and the names of `DOMException` that an `IOErrorCode` stands for. */
const IO_CAUSES: Record<string, (number | string)[]> = {
  ABORT: ['AbortError'],
  ACCESS_DENIED: [403, 451, 'NotAllowedError', 'SecurityError'],
  ALREADY_EXISTING: ['ConstraintError'],
  CANT_READ: ['NotReadableError'],
  INVALID_ACCESS: ['InvalidAccessError', 'InvalidModificationError', 'InvalidStateError'],
  INVALID_CHARACTER: ['InvalidCharacterError'],
  INVALID_LENGTH: [411, 413],
  INVALID_PARAMETER: [400, 422, 'DataError'],
  LOCKING_VIOLATION: [423, 'NoModificationAllowedError'],
  NAME_TOO_LONG: [414],
  NOT_EXISTING: [404, 410, 'NotFoundError'],
  NOT_SUPPORTED: [405, 501, 'NotSupportedError'],
  OUT_OF_DISK_SPACE: [507, 'QuotaExceededError'],
  WRITE_PROTECTED: ['ReadOnlyError'],
  WRONG_FORMAT: [406, 415, 'EncodingError', 'SyntaxError', 'TypeMismatchError'],
  WRONG_VERSION: ['VersionError'],
};

/** What means that the server was not reached. `Response.error()` has the status 0. */
const UNREACHABLE = [0, 408, 502, 504, 'NetworkError', 'TimeoutError'];
/** `fetch` rejects with a plain `TypeError`, which each engine words in its own way. */
const FETCH_FAILURE = /failed to fetch|fetch failed|load failed|network|connect/i;
/** "Cannot read properties of undefined (reading 'connect')" is a bug, not the network. */
const PROGRAM_FAULT = /undefined|null|is not (a|an|iterable)\b/;

function addressOf(url: string | URL | undefined): URL | undefined {
  const base = globalThis.document?.baseURI;
  return url && URL.canParse(url, base) ? new URL(url, base) : undefined;
}

/** The realm of the first challenge that names one. */
function realmOf(challenges: string | null): string | undefined {
  const parameters =
    challenges?.matchAll(/([\w-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^\s,]*))/g) ?? [];
  const [, , quoted, bare] =
    [...parameters].find(([, name]) => name?.toLowerCase() === 'realm') ?? [];
  return quoted?.replace(/\\(.)/g, '$1') ?? bare;
}

function fromCause(
  cause: number | string,
  address: URL | undefined,
): InteractionRequest | undefined {
  if (UNREACHABLE.includes(cause)) {
    const hasAnswer = Number(cause) > 0;
    const isOffline = !hasAnswer && globalThis.navigator?.onLine === false;
    return {
      type: isOffline ? 'InteractiveNetworkOffLineException' : CONNECT,
      Server: address?.host,
    };
  }
  const [code] = Object.entries(IO_CAUSES).find(([, causes]) => causes.includes(cause)) ?? [];
  if (!code) return undefined;
  // The query may hold a token.
  const uri = address?.href.replace(/[?#].*/, '').replace(/\/\/[^/]*@/, '//');
  return { type: 'InteractiveAugmentedIOException', Code: code, Arguments: { Uri: uri } };
}

function fromResponse(response: Response, address: URL | undefined): InteractionRequest {
  if (response.ok)
    throw new IllegalArgumentError(`A response of status ${response.status} is no failure`);
  if (response.status === 401) {
    const realm = realmOf(response.headers.get('WWW-Authenticate'));
    // With the scheme, so that a login for https is never shared with plain http.
    return { type: 'AuthenticationRequest', ServerName: address?.origin, Realm: realm };
  }
  return (
    fromCause(response.status, address) ?? {
      type: 'InteractiveNetworkGeneralException',
      Server: address?.host,
      Diagnostic: `HTTP ${response.status}`,
    }
  );
}

/**
 * The request that explains a failure: a `Response` that is not ok, what `fetch` rejected with,
 * a `DOMException` or any other error. Only a response knows its address, so pass `url` too.
 */
export function toRequest(
  failure: unknown,
  { url }: { url?: string | URL } = {},
): InteractionRequest {
  if (failure instanceof Response) return fromResponse(failure, addressOf(failure.url || url));
  const { name = '', message = '' } = Object(failure) as Partial<Error>;
  const isFetchFailure =
    name === 'TypeError' && FETCH_FAILURE.test(message) && !PROGRAM_FAULT.test(message);
  return (
    fromCause(isFetchFailure ? 'NetworkError' : name, addressOf(url)) ?? {
      type: 'InteractiveIOException',
      Code: 'GENERAL',
      Diagnostic: typeof failure === 'string' ? failure : message,
    }
  );
}
