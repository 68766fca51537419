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

/** What one call or one outermost batch did. Applied in order, `changes` turn the old contents into the new. */
export interface ChangeSet<T> {
  readonly changes: readonly Change<T>[];
  /** Has an insert, remove or replace. */
  readonly contentChanged: boolean;
  /** Has a move or reorder. */
  readonly orderChanged: boolean;
}

export interface BatchOptions {
  /** Names the undo step. The outermost label wins. */
  label?: string | undefined;
  /**
   * `false` makes no undo step, for loading data. Earlier steps on the edited collections no longer fit
   * their contents, so histories forget them.
   */
  undoable?: boolean | undefined;
}
