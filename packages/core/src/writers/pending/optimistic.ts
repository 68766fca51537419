import type { BatchOptions } from '../../contracts/change.js';
import { optionsOf } from '../../contracts/checks.js';
import { callSynchronous, runBatch } from '../../engine/batch.js';
import { onRollback } from '../../engine/journal.js';
import { isComputing } from '../../engine/locks.js';
import { allOrNothing } from '../../engine/transaction.js';
import type { Store } from '../../stores/store.js';
import { asAuthor, author } from '../history/author.js';
import { StepList } from '../history/steps.js';
import { Overlay, overlayIn } from './overlay.js';
import { PendingEdit } from './pending-edit.js';

export type OptimisticOptions = Pick<BatchOptions, 'label' | 'mergeKey' | 'skipHistory'>;

/** What `optimistic` returns. Its methods work unbound, and the first call of either decides. */
export interface OptimisticEdit {
  /** Whether it is neither confirmed nor reverted. O(1). */
  readonly pending: boolean;
  /** Changes nothing that is shown. From now on external edits win over it as usual. O(its items). */
  confirm(): void;
  /**
   * Leaves what there would be had it never been made, as one change set, and takes its undo step away. The user's
   * later edits of a row that it inserted go with the row, except a `set` that kept nothing of the value. What listeners
   * wrote on hearing of it stays. Edits made inside its function are reverted too. It runs no eviction policy. One edit
   * for each of its items. After an external edit or an undo of such an item, it may also go over all that item's pending edits.
   */
  revert(): void;
}

/**
 * Runs `body` as a transaction, over any collections, that can be taken back later. While it is pending, external edits
 * take none of its fields, inserts, removals or moves away. It keeps values, and does not run `body` again. It is an undo
 * step, and an undo inside it is pending like any edit. Several may be pending, and settle in any order. Opening another
 * document in a collection ends its part there. O(log n) for each of its items, beyond the edits.
 *
 * - If `body` throws, nothing is pending. If a listener throws on hearing of the edit, the edit counts as confirmed.
 * - An external removal takes an item that the edit only changed or moved. If the server sends a key that the edit
 *   inserted, there is one item, and a revert leaves the server's.
 * - An edit that changes no field, as after a double click, repeats the pending edits of its row.
 * - A push may read a row and write it back, so a field that equals the pending value is not taken for the server's. A
 *   value that is no plain object is.
 * - An external write that takes a pending insert, removal or move away shows inside its own batch, and is put right in
 *   the same change set. A list can tell a server's row from one that a pending edit removed only in `reconcile`.
 * - An external write to a pending row that cannot be compared with it throws, and changes nothing.
 */
export function optimistic(body: () => void, options?: OptimisticOptions): OptimisticEdit {
  const edit = new PendingEdit();
  const outer = author as PendingEdit | undefined;
  const { label, mergeKey, skipHistory } = optionsOf('optimistic', options);
  const run = (): void => {
    onRollback(() => {
      edit.isPending = false;
    });
    const overlays = new Set<Overlay>();
    const enrol = (store: object): void => {
      // What a view's callback builds for itself is no part of the edit.
      if (isComputing() || store instanceof StepList) return;
      const overlay = overlayIn(store as Store<unknown>) ?? new Overlay(store as Store<unknown>);
      overlay.setAttached(true);
      overlays.add(overlay);
    };
    allOrNothing(() => asAuthor(edit, () => callSynchronous('optimistic', body)), enrol);
    // Reverting another edit inside this one changes a collection and leaves nothing pending there.
    for (const overlay of overlays) if (overlay.logs.size === 0) overlay.setAttached(false);
    outer?.whenSettled((reverts) => reverts && edit.settle('revert'));
  };
  try {
    runBatch('optimistic', { label, mergeKey, skipHistory }, run);
  } catch (error) {
    // If it was a listener that threw, the edit stands, and nobody would get the means to settle it.
    edit.settle('confirm');
    throw error;
  }
  return {
    get pending() {
      return edit.isPending;
    },
    confirm: () => edit.settle('confirm'),
    revert: () => edit.settle('revert'),
  };
}
