import { batch, createReplica, type SequencedCollection, transaction } from '@sequenced/core';
import { contentsWithoutPending, diffByOrigins, forgetUndoSteps, matchKeys } from '@sequenced/core/internal';
import type { PersistError } from '../storage/persist-error.js';
import { isMapTarget, type Target } from '../storage/target.js';
import { reusing, setContents } from './contents.js';
import type { EarlyEdits } from './early-edits.js';
import { findEviction, load, refusal, type Stored } from './load.js';

type Items = readonly unknown[];

/** A deque's own methods reach only what it shows, and only at its ends. A replica reaches what lies beneath. */
function setDequeBeneath(deque: SequencedCollection<unknown>, beneath: Items, items: Items): void {
  const diff = (before: Items, after: Items) => diffByOrigins(before, after, matchKeys(before, after));
  const wanted = reusing(beneath, items);
  const replica = createReplica<unknown>(deque, () => {});
  try {
    replica.putBack(diff(beneath, deque.toArray()));
    replica.receive(diff(beneath, wanted));
  } finally {
    replica.dispose();
  }
  // This removes nothing that is shown. It tells a pending removal that its item is gone anyway.
  const kept = new Set([...wanted, ...deque]);
  deque.removeIf((item) => !kept.has(item));
}

/**
 * The first load of a collection with pending edits. The items go beneath those as external writes, so that a revert shows
 * what was stored. `scratchOf` makes a collection like `target`. Returns what the collection could not keep. O(n log n).
 */
export function loadBeneathPending(
  target: Target,
  scratchOf: (items: Items) => Target,
  stored: Stored,
  edits: EarlyEdits,
): PersistError | undefined {
  const beneath = contentsWithoutPending<unknown>(target);
  try {
    const wanted = scratchOf([]);
    const loss = load(wanted, stored, edits, () => {});
    if (loss?.code === 'refused') return loss;
    const items = wanted.toArray();
    const isDeque = !isMapTarget(target) && !('reconcile' in target) && !('comparator' in target);
    const write = (): void => (isDeque ? setDequeBeneath(target, beneath, items) : setContents(target, items, beneath));
    batch(() => transaction(write), { external: true });
    forgetUndoSteps(target);
    return loss ?? findEviction(scratchOf(contentsWithoutPending<unknown>(target)), { ...stored, items });
  } catch (cause) {
    return refusal(stored, cause);
  }
}
