import type { Change } from '../contracts/change.js';
import type { Source } from '../graph/source.js';

/** Chooses items: by a test, or by naming them as `delete` does. */
export type Selection<T> = ((item: T) => unknown) | readonly unknown[];

/** A `reconcile` that has matched its items and made no edit yet. */
export interface Reconciliation<T> {
  readonly before: readonly T[];
  readonly after: T[];
  /** For each of `after`, its index in `before` or `UNMATCHED`. */
  readonly origins: number[];
  /** The origins of any items among any others. A map's entries match by key. */
  match?(before: readonly T[], after: readonly T[]): number[];
}

/** Where pending optimistic edits plug into a store. They need to know more of a write than its record says. */
export interface Interceptor<T> {
  /** May correct an edit that the structure has just made, and gives its record then: false for none. */
  rewrite(change: Change<T>): Change<T> | false;
  /** An item is put whose key is present, which may change nothing. */
  putAgain(item: T): void;
  /** The selected items of `source` are being removed, or with `retains` all others. That includes hidden ones. */
  removeHidden(source: Source<T>, selection: Selection<T>, retains: boolean): void;
  /** `source` was sorted, which also decided the places of the items that it left alone. */
  sorted(source: Source<T>): void;
  /** May edit `after` and `origins`. What it returns runs once they are applied. */
  reconcile(source: Source<T>, plan: Reconciliation<T>): (() => void) | undefined;
}
