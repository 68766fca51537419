import { messageOf } from '../json/values.js';

/** What went wrong. Later releases may add codes. */
export type PersistErrorCode =
  /** The storage could not be read. Nothing is saved until a read works, and reading is tried again. */
  | 'read-failed'
  /** The storage could not be written, as on a full quota. The next save tries again. */
  | 'write-failed'
  /** A save went ahead without its copy of the items that were left out, because that did not fit. */
  | 'copy-failed'
  /** The stored data has a later format or `version`. Nothing is saved while it is there. */
  | 'newer'
  /** The stored data breaks its format, or does not fit the shape. */
  | 'damaged'
  /** The stored data has an earlier `version`, and `migrate` is missing, threw or returned no items. */
  | 'migration-failed'
  /** The collection threw on the stored items, and is as it was. */
  | 'refused'
  /** The collection loaded, but did not keep all stored items. */
  | 'evicted'
  /** Edits made before the load did not combine cleanly with the stored items, or no tab could repeat a replaced write. */
  | 'conflict'
  /** An item cannot be read or stored, or the shape refuses it. Nothing was written. */
  | 'unstorable'
  /** An item is saved, but the shape will load it as something else. */
  | 'altered'
  /** A listener or view threw during a load, which stands. */
  | 'listener-failed';

interface Details {
  cause?: unknown;
  text?: string | undefined;
  items?: readonly unknown[];
}

/** What `onError` gets. Its `cause` is the error behind it, if any. */
export class PersistError extends Error {
  override name = 'PersistError';
  readonly code: PersistErrorCode;
  /** The storage key. */
  readonly key: string;
  /** The stored text, when the problem is with that. */
  readonly text: string | undefined;
  /** For `evicted` and `conflict`, the items that were left out; else empty. */
  readonly items: readonly unknown[];

  /** @internal */
  constructor(code: PersistErrorCode, key: string, problem: string, details: Details = {}) {
    const caused = 'cause' in details;
    const reason = caused ? `: ${messageOf(details.cause)}` : '';
    super(`persist ${JSON.stringify(key)}: ${problem}${reason}`, caused ? { cause: details.cause } : {});
    this.code = code;
    this.key = key;
    this.text = details.text;
    this.items = details.items ?? [];
  }
}
