import { type Change, createReplica } from '@sequenced/core';
import { type Listing, listingOf } from '../loading/listing.js';
import { changesBetween } from './diff.js';
import type { Model } from './model.js';
import { type Reconciled, type Versions, withoutDoubles } from './reconciles.js';

type Items = readonly unknown[];

/**
 * Repeats the edits from `base` to `mine` on `theirs`, for edits that no open collection holds. Gives the result and
 * the records that lead there from `theirs`. O(n log n).
 */
export function rebase(
  model: Model,
  versions: Versions,
  links: readonly string[],
  reconciled?: Reconciled,
): { items: Items; changes: Change<unknown>[] } {
  const scratch = model.scratchOf(versions.base);
  const base = listingOf(scratch.toArray());
  const listed = (items: Items): Listing => listingOf(model.scratchOf(items).toArray());
  // What one replica receives is an unsent edit to the other.
  const [mine, theirs] = [createReplica<unknown>(scratch, () => {}), createReplica<unknown>(scratch, () => {})];
  mine.receive(changesBetween(model, base, listed(versions.mine), links));
  mine.dispose();
  theirs.receive(changesBetween(model, base, listed(versions.theirs), links));
  const single = reconciled && withoutDoubles(reconciled, versions, scratch.toArray());
  if (!single) return { items: scratch.toArray(), changes: theirs.take() };
  const allLinks = [...links, ...single.links];
  return {
    items: single.items,
    changes: changesBetween(model, listed(versions.theirs), listed(single.items), allLinks),
  };
}
