import type { BatchOptions, ReadonlySequencedCollection, ReadonlySequencedMap } from '@sequenced/core';
import type { SyncError } from './errors.js';
import type { Collections, KeyOf, RowOf } from './maps.js';
import type { Mutation, OutboxEntry } from './mutation.js';
import type { Exact, Update } from './update.js';

// biome-ignore lint/suspicious/noConfusingVoidType: a `send` without a `return` must fit.
export type Answer<C> = Update<C> | null | undefined | void;

/** `A` is what `send` gives. `connect` infers it, so that a wrong name in it does not compile. */
export interface ConnectOptions<C = Collections, A = Answer<C>> {
  /**
   * Sends one mutation, and gives the server's update or nothing. A `Refusal` takes the mutation back. After any other
   * error it is sent again, so the server should apply each `id` once.
   */
  send(mutation: Mutation<C>, context: { readonly signal: AbortSignal }): A | PromiseLike<A>;
  /**
   * The name of an IndexedDB database for the outbox and the server's rows. Tabs that use one name work as one. The rows
   * are a cache: they may be behind, or only a part of a large reply, so load at each start.
   */
  database?: string | undefined;
  /** The milliseconds after which a request is aborted and counts as failed. The default is 30,000. */
  timeout?: number | undefined;
  /** Hears of refusals and other problems. The default is `console.error`. */
  onError?: ((error: SyncError<C>) => void) | undefined;
}

/** Options fit this only if the answers `A` have no name or member that an `Update` lacks. */
export type ExactAnswer<A, C> = false extends (
  A extends object
    ? A extends Exact<A, C>
      ? true
      : unknown extends A
        ? true
        : false
    : true
)
  ? { send: 'gives an update with an unknown name or member' }
  : unknown;

export interface MutateOptions extends BatchOptions {
  /** Plain data for `send`, where the server wants the deed and not the new value. No key in it follows a rename. */
  intent?: unknown;
}

/**
 * What `connect` gives. Its functions work unbound. Inside a batch, `receive`, `forget`, `discard` and `clear` take
 * effect when the batch has ended, also if it rolls back.
 */
export interface Connection<C = Collections> {
  /** The unanswered mutations of all tabs, in the order in which they are sent. */
  readonly outbox: ReadonlySequencedCollection<OutboxEntry<C>>;
  /** Resolves when the database has been read, or has failed. What was edited or received before that wins. */
  readonly ready: Promise<void>;
  /**
   * Runs `edit` as a transaction. With an `intent` the mutation is sent even if no row changed. The promise is safe to
   * ignore. It resolves with the answer, and rejects with the `Refusal`, or on `discard`, `clear` or `dispose`.
   */
  mutate(edit: () => unknown, options?: MutateOptions): Promise<void>;
  /** Applies a push, as one change set. With `answers` it is that mutation's answer too. One edit for each row. */
  receive(update: Update<C>, options?: { readonly answers?: string | undefined }): void;
  /**
   * Calls `request`, applies `toUpdate(reply)` and gives the reply. That never takes back what an answer, a push or a
   * later load wrote or removed meanwhile. `clear` and `dispose` abort it. O(rows), and one pass for `within`.
   */
  load<Reply, U extends Update<C> = Update<C>>(
    request: (signal: AbortSignal) => Reply | PromiseLike<Reply>,
    toUpdate: (reply: Reply) => U & NoInfer<Exact<U, C>>,
  ): Promise<Reply>;
  /** Drops the server's rows that pass `test` from this tab's memory. Rows with a mutation stay. O(n). */
  forget<Name extends keyof C>(name: Name, test: (row: RowOf<C[Name]>) => boolean): void;
  /** The live map from a key to the first outbox entry that changes its row. The same object each time. O(1). */
  pendingIn<Name extends keyof C>(name: Name): ReadonlySequencedMap<KeyOf<C[Name]>, OutboxEntry<C>>;
  /** The key that the row first had in this tab, so that a renamed row does not remount. O(1). */
  stableKey<Name extends keyof C>(name: Name, key: KeyOf<C[Name]>): KeyOf<C[Name]>;
  /** Tries a failed mutation again now. */
  retry(): void;
  /**
   * Takes a mutation back, and says whether it was in the outbox. Those that need a row that it inserted are refused. If
   * it has been sent, the server may have applied it all the same.
   */
  discard(id: string): boolean;
  /** Resolves when the database has all that was edited or received so far. It does not wait for the server. */
  flush(): Promise<void>;
  /** Empties the rows, their undo steps, the outbox and the database in every tab, and ignores what is under way. */
  clear(): Promise<void>;
  /** Starts the last save, aborts what is under way, and leaves the collections alone from now on. */
  dispose(): void;
}
