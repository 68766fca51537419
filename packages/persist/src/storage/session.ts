import { type BatchOptions, batch } from '@sequenced/core';
import type { Codec } from './codec.js';
import { PersistError } from './persist-error.js';
import type { Target } from './target.js';

/** A session decides what is loaded and written, and its client decides when. A call reports its failure, and then rejects. */
export interface Session {
  /** Whether the storage lacks something. */
  readonly unsaved: boolean;
  /** Brings the collection up to date with the storage. */
  pull(): Promise<void>;
  /** Saves the present contents. If `isUrgent`, the page may never run another task. */
  push(isUrgent: boolean): Promise<void>;
  clear(): Promise<void>;
  /** Starts the last save, and leaves the collection alone from now on. */
  stop(): Promise<void>;
}

/** What a session serves. */
export interface Client {
  readonly target: Target;
  readonly codec: Codec;
  /** There may be something to save. */
  onEdit(): void;
  /** A save is over, perhaps one that the client did not ask for. */
  onSaved(): void;
  /** The session has ended, because the session of `other` keeps the same collection in the same place. */
  delegateTo(other: Client): void;
  report(error: PersistError): void;
}

/** What `indexedDbStorage` gives. Its only use is as the `storage` of `persist`. */
export abstract class IndexedDbStorage {
  /** The name of the database. */
  abstract readonly name: string;
  /** Never set: it keeps other objects from passing for this type. */
  declare protected readonly brand: never;

  /** @internal `undefined` where there is nothing to store in. */
  abstract open(client: Client): Session | undefined;
}

/** Runs `body`, which must not throw, as one change set. What listeners throw is reported to `clients`. */
export function deliver(clients: readonly Client[], options: BatchOptions, body: () => void): void {
  try {
    batch(body, options);
  } catch (cause) {
    for (const client of clients) {
      const problem = 'a listener threw during the load';
      client.report(new PersistError('listener-failed', client.codec.key, problem, { cause }));
    }
  }
}

/** For a promise whose failure has been reported, so that a caller may ignore it. */
export function reported<R>(promise: Promise<R>): Promise<R> {
  promise.catch(() => {});
  return promise;
}

export const READ_FAILED = 'the stored data could not be read, so nothing is saved until a later try works';
export const CLEAR_ADVICE = 'clear() discards it, and saving then resumes';

export function copyFailed(key: string, cause: unknown, text?: string): PersistError {
  const problem = 'the save went ahead without a copy of the items that were left out';
  return new PersistError('copy-failed', key, problem, { cause, text });
}

/** Whether the data behind `reason` was loaded, but for the items that it names. A save then matters more than a copy. */
export function isCopyOptional(reason: PersistError): boolean {
  return reason.code === 'evicted' || reason.code === 'conflict';
}
