/** What has happened: a `type`, and the fields of that type, such as `Server` or `Code`. */
export interface InteractionRequest {
  type: string;
  [field: string]: unknown;
}

/** A request, and the ways to go on from it. */
export interface Interaction {
  request: InteractionRequest;
  /** `approve`, `disapprove`, `retry`, `abort`, or names of the application's own. */
  continuations?: readonly string[];
  /** Withdraws the request. Its promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** What was typed into a login or password dialog. */
export interface Credentials {
  userName?: string;
  password?: string;
  account?: string;
}

export interface InteractionResult extends Credentials {
  /** The chosen continuation, spelled as it was offered. */
  continuation: string;
  [field: string]: unknown;
}
