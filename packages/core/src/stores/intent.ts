import type { Source } from '../graph/source.js';

/** Chooses items: by a test, or by naming them as `delete` does. */
export type Selection<T> = ((item: T) => unknown) | readonly unknown[];

/** A `reconcile` that has matched its items and made no edit yet. Pending edits may change `after` and `origins`. */
export interface Reconciliation<T> {
  readonly before: readonly T[];
  readonly after: T[];
  /** For each of `after`, its index in `before` or `UNMATCHED`. */
  readonly origins: number[];
  /** The `key` option of the call. */
  readonly key?: ((item: T) => unknown) | undefined;
  /** The origins of any items among any others. A map's entries match by key. */
  match?(before: readonly T[], after: readonly T[]): number[];
  /** Runs once the plan is applied. */
  finish?(): void;
}

/**
 * What a write means beyond its records. Putting what is there, or removing what is not, makes no record, and yet it
 * matters to a pending edit that put it there or took it out. Every such write passes `Store.declare`.
 */
export type Intent<T> =
  /** An item is put whose key is present. */
  | { readonly type: 'put'; readonly item: T }
  /** The selected items are about to be removed, or with `retains` all others. */
  | {
      readonly type: 'remove';
      readonly source: Source<T>;
      readonly selection: Selection<T>;
      readonly retains?: boolean;
    }
  /** A sort has also decided the places of the items that it left alone. */
  | { readonly type: 'sort'; readonly source: Source<T> }
  /** All items are about to be replaced: by a `reconcile`, or without `plan` by a `clear`. */
  | { readonly type: 'replace'; readonly source: Source<T>; readonly plan?: Reconciliation<T> };

/** An observer of a store that also hears of intents. Unlike `receive`, `declared` may throw to refuse the write. */
export interface IntentObserver<T> {
  declared?(intent: Intent<T>): void;
}

/** Whether an intent replaces a whole collection, and not only a range of it. */
export function replacesAll(intent: Intent<unknown>, whole: Source<unknown>): boolean {
  return intent.type === 'replace' && intent.source.size === whole.size;
}
