import { branded, writable } from '../collections/brand.js';
import { reconcileTo } from '../collections/support/reconcile.js';
import type { Sequence } from '../contracts/sequence.js';
import { asOneCall } from '../engine/calls.js';
import { transaction } from '../engine/transaction.js';
import type { Observer } from '../graph/feed.js';
import { type IntentObserver, replacesAll } from '../stores/intent.js';
import { overlayIn } from '../writers/pending/overlay.js';
import { trackers } from '../writers/tracking/tracker.js';

// What storage needs when it puts other contents into a writable collection.

/**
 * Calls `listener` just before each `clear` or `reconcile` of the whole collection, even one that changes nothing. It
 * gets the `key` option of a reconcile, and may only take note: `currentBatch` and `onRollback` work. Returns the
 * function that stops it. O(1).
 */
export function watchReplacing<T>(
  collection: Sequence<T>,
  listener: (key: ((item: T) => unknown) | undefined) => void,
): () => void {
  const { store } = writable(branded('watchReplacing', collection), 'watchReplacing');
  const observer: Observer<unknown> & IntentObserver<unknown> = {
    takesParts: true,
    receive() {},
    declared(intent) {
      if (intent.type === 'replace' && replacesAll(intent, store)) listener(intent.plan?.key);
    },
  };
  store.observe(observer);
  return () => store.unobserve(observer);
}

/** The items as they would be had no pending edit been made. Nobody hears of it. O(n), and one edit a pending item. */
export function contentsWithoutPending<T>(collection: Sequence<T>): T[] {
  const overlay = overlayIn(writable(branded('contentsWithoutPending', collection), 'contentsWithoutPending').store);
  if (!overlay) return collection.toArray();
  const result: { items?: T[] } = {};
  try {
    transaction(() => {
      overlay.revertAll();
      result.items = collection.toArray();
      throw result;
    });
  } catch (error) {
    if (error !== result) throw error;
  }
  return result.items as T[];
}

/** A list's `reconcile` for a deque, whose own methods reach only its ends. O(n log n). */
export function reconcileAsList<T>(deque: Sequence<T>, items: readonly T[]): void {
  reconcileTo(writable(branded<T>('reconcile', deque), 'reconcile'), [...items], {});
}

/** Ends the collection's undo steps in every history, and leaves its pending edits. O(steps). */
export function forgetUndoSteps(collection: Sequence<unknown>): void {
  const { store } = writable(branded('forgetUndoSteps', collection), 'forgetUndoSteps');
  asOneCall(() => trackers.get(store)?.forgetSteps());
}
