import { isSameValue } from './same-value.js';

interface Work<T> {
  identity: unknown;
  result: Promise<T>;
  /** Aborts when nobody waits for the result any more. */
  withdrawal: AbortController;
  waiting: number;
}

/** Settles as `promise` does, unless `signal` aborts first. */
export async function untilAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  let stop = (): void => {};
  const aborted = new Promise<void>((resolve) => (stop = resolve));
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    await Promise.race([promise, aborted]);
    signal?.throwIfAborted();
    return await promise;
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}

/** Lets identical requests that are pending at the same time share one piece of work. */
export class SharedWork<T> {
  readonly #pending = new Set<Work<T>>();

  /** Waits for the work with this identity, and starts it if there is none. */
  async join(
    identity: unknown,
    start: (withdrawn: AbortSignal) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<T> {
    signal?.throwIfAborted();
    const twin = [...this.#pending].find((work) => isSameValue(work.identity, identity));
    const work = twin ?? this.#begin(identity, start);
    const leave = (): void => {
      if (--work.waiting > 0) return;
      this.#pending.delete(work);
      work.withdrawal.abort(signal?.reason);
    };

    work.waiting++;
    signal?.addEventListener('abort', leave);
    try {
      return await untilAborted(work.result, signal);
    } finally {
      signal?.removeEventListener('abort', leave);
    }
  }

  #begin(identity: unknown, start: (withdrawn: AbortSignal) => Promise<T>): Work<T> {
    const withdrawal = new AbortController();
    // It is forgotten before anyone hears the answer, so that asking again asks anew.
    const result = start(withdrawal.signal).finally(() => this.#pending.delete(work));
    const work: Work<T> = { identity, result, withdrawal, waiting: 0 };
    this.#pending.add(work);
    return work;
  }
}
