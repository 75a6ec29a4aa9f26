import { untilAborted } from './shared-work.js';
import { toRequest } from './to-request.js';
import type { Credentials, Interaction, InteractionRequest, InteractionResult } from './types.js';

/** What a task is told each time that it runs. */
export interface Attempt {
  /** Counts from 1. */
  attempt: number;
  /** What the user last typed after a 401. */
  credentials?: Credentials;
  signal?: AbortSignal;
}

export interface RetryOptions {
  /** The address to name when `fetch` fails without a response. */
  url?: string | URL;
  /** Ends the attempts and withdraws the dialog. */
  signal?: AbortSignal;
}

export type Task<T> = (attempt: Attempt) => T | Promise<T>;
type Handle = (interaction: Interaction) => Promise<InteractionResult | null>;

/** An opaque response is not ok either, but only because its status is secret. */
function isFailedResponse(value: unknown): value is Response {
  return value instanceof Response && (value.status >= 400 || value.type === 'error');
}

function isSameRealm(a: InteractionRequest, b: InteractionRequest): boolean {
  return a.ServerName === b.ServerName && a.Realm === b.Realm;
}

async function run<T>(
  task: Task<T>,
  attempt: Attempt,
): Promise<{ value: T } | { failure: unknown }> {
  try {
    const value = await untilAborted(Promise.resolve(task(attempt)), attempt.signal);
    return isFailedResponse(value) ? { failure: value } : { value };
  } catch (failure) {
    // Whoever aborted the task needs no dialog about it.
    if ((failure as Partial<Error> | undefined)?.name === 'AbortError') throw failure;
    return { failure };
  }
}

/** Runs a task until it succeeds, or rejects with its last failure when the user gives up. */
export async function retry<T>(
  task: Task<T>,
  handle: Handle,
  { url, signal }: RetryOptions,
): Promise<T> {
  let credentials: Credentials | undefined;
  let lastLogin: InteractionRequest | undefined;
  for (let attempt = 1; ; attempt++) {
    signal?.throwIfAborted();
    const outcome = await run(task, { attempt, credentials, signal });
    if ('value' in outcome) return outcome.value;

    const { failure } = outcome;
    const request = toRequest(failure, { url });
    const isLogin = request.type === 'AuthenticationRequest';
    if (isLogin && lastLogin && isSameRealm(request, lastLogin)) {
      Object.assign(request, { Mode: 'PASSWORD_REENTER', UserName: credentials?.userName });
    }
    const result = await handle({ request, continuations: ['retry', 'abort'], signal });
    if (result?.continuation !== 'retry') {
      throw failure instanceof Response
        ? new Error(`HTTP ${failure.status}`, { cause: failure })
        : failure;
    }
    if (!isLogin) continue;
    credentials = { userName: result.userName, password: result.password };
    lastLogin = request;
  }
}
