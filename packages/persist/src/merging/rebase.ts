import { type Change, createReplica } from '@sequenced/core';
import { type Listing, listingOf } from '../loading/match.js';
import { changesBetween } from './diff.js';
import type { Model } from './model.js';

type Items = readonly unknown[];

export interface Versions {
  readonly base: Items;
  readonly mine: Items;
  readonly theirs: Items;
}

/**
 * Repeats the edits from `base` to `mine` on `theirs`, for edits that no open collection holds. It gives the result and
 * the records that lead there from `theirs`. O(n log n).
 */
export function rebase(
  model: Model,
  versions: Versions,
  links: readonly string[],
): { items: Items; changes: Change<unknown>[] } {
  const twin = model.twinOf(versions.base);
  const base = listingOf(twin.toArray());
  const listed = (items: Items): Listing => listingOf(model.twinOf(items).toArray());
  // What one replica receives is an unsent edit to the other.
  const [mine, theirs] = [createReplica<unknown>(twin, () => {}), createReplica<unknown>(twin, () => {})];
  mine.receive(changesBetween(model, base, listed(versions.mine), links));
  mine.dispose();
  theirs.receive(changesBetween(model, base, listed(versions.theirs), links));
  return { items: twin.toArray(), changes: theirs.take() };
}
