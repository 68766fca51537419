import type { BatchOptions } from '../../contracts/change.js';
import { optionsOf } from '../../contracts/checks.js';
import { callSynchronous, runBatch } from '../../engine/batch.js';
import { asOneCall } from '../../engine/calls.js';
import { assign, onRollback } from '../../engine/journal.js';
import { isComputing } from '../../engine/locks.js';
import { allOrNothing } from '../../engine/transaction.js';
import { nameWrite } from '../../engine/write-name.js';
import type { Store } from '../../stores/store.js';
import { type Author, asAuthor, author } from '../author.js';
import { type Item, stateOf } from '../item.js';
import type { Holder } from './item-log.js';
import { type Overlay, overlayOf } from './overlay.js';

export type OptimisticOptions = Pick<BatchOptions, 'label' | 'mergeKey'>;

/** What `optimistic` returns. Its methods work unbound, and the first call of either decides. */
export interface OptimisticEdit {
  /** Whether it is neither confirmed nor reverted. O(1). */
  readonly pending: boolean;
  /** Changes nothing that is shown. From now on external edits win over it as usual. O(its items). */
  confirm(): void;
  /**
   * Leaves what there would be had it never been made, as one change set, and takes its undo step away. It runs no
   * eviction policy. One edit for each of its items.
   */
  revert(): void;
}

/** @internal */
export class PendingEdit implements Author, Holder {
  status: Holder['status'] = 'pending';
  items = new Map<Overlay, Set<Item>>();
  afterRevert: (() => void)[] = [];

  add(overlay: Overlay, item: Item): void {
    const items = this.items.get(overlay) ?? new Set();
    this.items.set(overlay, items);
    if (items.has(item)) return;
    items.add(item);
    onRollback(() => items.delete(item) && items.size === 0 && this.items.delete(overlay));
  }

  whenReverted(task: () => void): void {
    this.afterRevert.push(task);
    onRollback(() => this.afterRevert.pop());
  }

  settle(operation: 'confirm' | 'revert'): void {
    if (this.status !== 'pending') return;
    const reverts = operation === 'revert';
    const body = (): void => {
      const { items, afterRevert } = this;
      nameWrite(operation);
      if (reverts) for (const overlay of items.keys()) overlay.trail.store.gate.guard();
      this.end(reverts ? 'reverted' : 'confirmed');
      for (const [overlay, own] of items) {
        if (reverts) {
          for (const item of own) overlay.logs.get(item)?.recompute();
          overlay.show([...own].map(stateOf), 'revert');
        }
        overlay.release(own);
      }
      if (reverts) for (const task of afterRevert) task();
    };
    runBatch(operation, undefined, () => asOneCall(body), reverts ? 'revert' : undefined);
  }

  end(status: Holder['status']): void {
    assign(this, 'status', status);
    assign(this, 'items', new Map());
    assign(this, 'afterRevert', []);
  }
}

/**
 * Runs `body` as a transaction, over any collections, that can be taken back later. While it is pending, external edits
 * take none of its fields, inserts, removals or moves away. It is an undo step. Several may be pending, and settle in
 * any order. If `body` throws, nothing is left pending. O(log n) for each of its items, beyond the edits.
 */
export function optimistic(body: () => void, options?: OptimisticOptions): OptimisticEdit {
  const edit = new PendingEdit();
  const outer = author;
  const { label, mergeKey } = optionsOf('optimistic', options);
  const run = (): void => {
    onRollback(() => {
      edit.status = 'reverted';
    });
    const overlays = new Set<Overlay>();
    // What a view's callback builds for itself is no part of the edit.
    const enrol = (store: object): void => void (isComputing() || overlays.add(overlayOf(store as Store<unknown>)));
    allOrNothing(() => asAuthor(edit, () => callSynchronous('optimistic', body)), enrol);
    // An undo inside it edits collections without leaving anything pending.
    for (const overlay of overlays) if (overlay.isIdle) overlay.release([]);
    outer?.whenReverted(() => edit.settle('revert'));
  };
  try {
    runBatch('optimistic', { label, mergeKey }, run);
  } catch (error) {
    // If it was a listener that threw, the edit stands, and nobody would get the means to settle it.
    edit.settle('confirm');
    throw error;
  }
  return {
    get pending() {
      return edit.status === 'pending';
    },
    confirm: () => edit.settle('confirm'),
    revert: () => edit.settle('revert'),
  };
}
