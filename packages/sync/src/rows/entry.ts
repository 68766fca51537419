import type { Change } from './row.js';

/** A `Mutation` of any collections. */
export interface AnyMutation {
  readonly id: string;
  readonly changes: readonly Change[];
  readonly label?: string;
  readonly origin?: string;
  readonly intent?: unknown;
}

/** An `OutboxEntry` of any collections. */
export interface Status {
  readonly mutation: AnyMutation;
  readonly state: 'waiting' | 'sending' | 'failed';
  readonly error?: unknown;
}

/** Settles the promise of a `mutate`: with an error, or without one on an answer. */
export type Waiter = (error?: Error) => void;

/** What this tab knows of an unanswered mutation. */
export interface Entry {
  /** Written by the outbox. */
  status: Status;
  /** One for each change. Written by the outbox. */
  edits: Edit[];
  /** Orders the entries: the key in the database, or a number above all such keys until the entry is stored. */
  rank: number;
  /** The mutation as it was first sent. Renames alter only what is shown of it. Written by the sender. */
  sent?: AnyMutation;
  /** Whether other tabs may know it. Written by the storage. */
  isShared?: boolean;
  /** Whether it holds a value that cannot be cloned. Written by the storage. */
  isUnstorable?: boolean;
  mergeKey?: unknown;
  readonly waiters: Waiter[];
}

/** One change of an entry. The flags say what the server's rows have shown of it since it was first sent. */
export interface Edit {
  readonly entry: Entry;
  change: Change;
  echoedRow?: boolean;
  echoedPlace?: boolean;
}
