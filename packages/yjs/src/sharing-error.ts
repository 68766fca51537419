/** What went wrong. Later releases may add codes. */
export type SharingErrorCode =
  /** The document holds something else under this name. Nothing is read or written while it does. */
  | 'foreign'
  /** The name has a later layout. Nothing is read or written while it does. */
  | 'newer'
  /** An item in the document cannot be read. It is left out here, and stays there. */
  | 'unreadable'
  /** An item in the document fails its schema. It is left out here, and stays there. */
  | 'invalid'
  /** The collection cannot hold an item in the document. It is left out here, and stays there. */
  | 'refused'
  /** The position of an item is broken. It is shown where it was inserted, until somebody moves it. */
  | 'misplaced'
  /** A local item cannot be shared, or fails its schema. It stays here, and the document does not get it. */
  | 'unshareable'
  /** A listener or view threw on an incoming edit, which stands. */
  | 'listener-failed';

const NOT_SHARED = 'the name is not shared';
const LEFT_OUT = 'an item is left out';

/** What follows from each problem. The cause's message names the problem itself. */
const OUTCOMES: Record<SharingErrorCode, string> = {
  foreign: NOT_SHARED,
  newer: NOT_SHARED,
  unreadable: LEFT_OUT,
  invalid: LEFT_OUT,
  refused: LEFT_OUT,
  misplaced: 'an item is shown where it was inserted',
  unshareable: 'an item is not shared',
  'listener-failed': 'a listener or view threw',
};

/** What `onError` gets. Its `cause` is the error behind it. */
export class SharingError extends Error {
  override name = 'SharingError';
  readonly code: SharingErrorCode;
  /** The name that the collection is bound under. */
  readonly collection: string;
  /** The item in question, a `[key, value]` pair for a map, if it could be read. */
  readonly item: unknown;

  /** @internal */
  constructor(code: SharingErrorCode, collection: string, cause: unknown, item?: unknown) {
    const reason = cause instanceof Error ? `: ${cause.message}` : '';
    super(`bind ${JSON.stringify(collection)}: ${OUTCOMES[code]} (${code})${reason}`, { cause });
    this.code = code;
    this.collection = collection;
    this.item = item;
  }
}

export type Report = (code: SharingErrorCode, cause: unknown, item?: unknown) => void;
