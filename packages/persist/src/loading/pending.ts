import { batch, transaction } from '@sequenced/core';
import { contentsWithoutPending, forgetUndoSteps, reconcileAsList } from '@sequenced/core/internal';
import type { PersistError } from '../storage/persist-error.js';
import { isMapTarget, type Target } from '../storage/target.js';
import { reusing, setContents } from './contents.js';
import type { EarlyEdits } from './early-edits.js';
import { findEviction, load, refusal, type Stored } from './load.js';

type Items = readonly unknown[];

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
    const write = (): void =>
      isDeque ? reconcileAsList(target, reusing(beneath, items)) : setContents(target, items, beneath);
    batch(() => transaction(write), { external: true });
    forgetUndoSteps(target);
    return loss ?? findEviction(scratchOf(contentsWithoutPending<unknown>(target)), { ...stored, items });
  } catch (cause) {
    return refusal(stored, cause);
  }
}
