/** One positional edit. Records are plain data and shared between listeners: do not modify them. */
export type Change<T> =
  | { readonly type: 'insert'; readonly index: number; readonly items: readonly T[] }
  | { readonly type: 'remove'; readonly index: number; readonly items: readonly T[]; readonly evicted: boolean }
  /** `items` and `previous` have equal lengths. */
  | { readonly type: 'replace'; readonly index: number; readonly items: readonly T[]; readonly previous: readonly T[] }
  /** The item ends at index `to`. */
  | { readonly type: 'move'; readonly from: number; readonly to: number; readonly item: T }
  /** `after[index + i] = before[index + order[i]]` */
  | { readonly type: 'reorder'; readonly index: number; readonly order: readonly number[] };

/** Who made a change set, unless it is this user's ordinary edit. */
export type ChangeOrigin = 'external' | 'undo' | 'redo' | 'revert';

/**
 * What one call or one outermost batch did. Applied in order, `changes` turn the old contents into the new. When over
 * 1,000 deliveries are waiting, the further writes of that round's listeners share one, so that a loop cannot double them.
 */
export interface ChangeSet<T> {
  readonly changes: readonly Change<T>[];
  /** Has an insert, remove or replace. */
  readonly contentChanged: boolean;
  /** Has a move or reorder. */
  readonly orderChanged: boolean;
  /** Absent for an ordinary edit, and for a batch that mixes origins. */
  readonly origin?: ChangeOrigin;
  /** The label of its batch, if that has one. */
  readonly label?: string;
}

export interface BatchOptions {
  /** Names the undo step and the change sets. The outermost label wins. */
  label?: string | undefined;
  /**
   * `false` is for opening another document. It makes no undo step, and histories forget their earlier steps on the
   * edited collections. A `clear` or `reconcile` in it, even one that changes nothing, also ends their pending edits.
   */
  undoable?: boolean | undefined;
  /**
   * Marks edits that are not this user's, such as a server's. They make no undo step, and leave the earlier ones. What
   * listeners write on hearing of them is external too. Inside a batch that is not, it is an `IllegalStateError`.
   */
  external?: boolean | undefined;
  /** Makes this user's edit no undo step, and erases none. Histories take it, and what listeners write, as external. */
  skipHistory?: boolean | undefined;
  /** Joins the latest undo step, if that has the same key and nothing was undone since. The outermost key wins. */
  mergeKey?: unknown;
}
