import type { Collections } from './maps.js';
import type { Mutation } from './mutation.js';

/** Throw this from `send` when the server will never accept the mutation. Any other error leads to another try. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** What went wrong. Later releases may add codes. */
export type SyncErrorCode =
  /** A mutation was taken back: the server refused it, or it needs a row that a mutation before it did not make. */
  | 'refused'
  /** An update, or a part or a row of one, was left out. */
  | 'invalid'
  /** The database could not be read or written. Edits are still shown and sent. */
  | 'storage-failed'
  /** A listener, view or eviction policy threw on what came from the server or another tab, which stands. */
  | 'listener-failed';

export function messageOf(error: unknown): string {
  const message = typeof error === 'string' ? error : (error as Partial<Error> | undefined)?.message;
  return typeof message === 'string' ? message : 'an unknown error';
}

/** What `onError` gets. Its `cause` is the error behind it. For `refused` that is the `Refusal`, whose message it has. */
export class SyncError<C = Collections> extends Error {
  override name = 'SyncError';
  readonly code: SyncErrorCode;
  /** The mutation that was refused, answered invalidly or not stored. */
  readonly mutation: Mutation<C> | undefined;

  /** @internal */
  constructor(code: SyncErrorCode, cause: unknown, mutation?: Mutation<C>) {
    super(code === 'refused' ? messageOf(cause) : `${code}: ${messageOf(cause)}`, { cause });
    this.code = code;
    this.mutation = mutation;
  }
}
