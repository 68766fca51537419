import {
  isSequencedSet,
  type LinkedSet,
  type List,
  type SequencedCollection,
  type SequencedMap,
} from '@sequenced/core';
import { matchKeys, UNMATCHED } from '@sequenced/core/internal';
import { isMapTarget, type Target } from '../storage/target.js';
import { type Entry, reusing } from './contents.js';
import { type Listing, listingOf, without } from './listing.js';

/** The net effect of the edits made before the first load. Positions would mean nothing among the stored items. */
export interface EarlyEdits {
  readonly added: Listing;
  readonly removed: Listing;
  /** Whether initial items changed places, which cannot be carried over. */
  readonly reordered: boolean;
  /** In a list that was reconciled: what an added item shares with the stored one that it stands for. */
  readonly keyOf: ((item: unknown) => unknown) | undefined;
}

export function earlyEditsOf(initial: Listing, items: readonly unknown[], keyOf: EarlyEdits['keyOf']): EarlyEdits {
  const present = listingOf(items);
  const removed = without(initial, present);
  const added = without(present, initial);
  const [keptBefore, keptNow] = [without(initial, removed), without(present, added)];
  return {
    added,
    removed,
    keyOf,
    reordered: keptBefore.prints.some((print, index) => print !== keptNow.prints[index]),
  };
}

function applyToMap(map: SequencedMap<unknown, unknown>, { added, removed }: EarlyEdits): void {
  const entries = added.items as readonly Entry[];
  const keysOf = (items: readonly unknown[]): readonly unknown[] =>
    reusing(
      [...map.keys()],
      (items as readonly Entry[]).map(([key]) => key),
    );
  const putKeys = keysOf(entries);
  const staying = new Set(putKeys);
  for (const key of keysOf(removed.items)) if (!staying.has(key)) map.delete(key);
  map.putAll(entries.map(([, value], index) => [putKeys[index], value]));
}

function applyToSet(set: SequencedCollection<unknown>, { added, removed }: EarlyEdits): void {
  const items = reusing(set.toArray(), added.items);
  const staying = new Set(items.map((item) => set.indexOf(item)));
  set.removeAll(reusing(set.toArray(), removed.items).filter((item) => !staying.has(set.indexOf(item))));
  // `addAll` would leave the stored item with the same key as it is.
  if ('update' in set) for (const item of items) (set as LinkedSet<unknown>).update(item);
  else set.removeAll(items);
  set.addAll(items);
}

function applyToLinear(collection: SequencedCollection<unknown>, { added, removed, keyOf }: EarlyEdits): void {
  const origins = matchKeys(removed.prints, listingOf(collection).prints);
  let position = 0;
  collection.removeIf(() => origins[position++] !== UNMATCHED);
  const places = keyOf ? matchKeys(collection.toArray().map(keyOf), added.items.map(keyOf)) : [];
  const isNew = (item: unknown, index: number): boolean => {
    if (!keyOf || places[index] === UNMATCHED) return true;
    (collection as List<unknown>).set(places[index], item);
    return false;
  };
  collection.addAll(added.items.filter(isNew));
}

/** Repeats the edits on a target that now holds the stored items. O(n log n). */
export function applyEarlyEdits(target: Target, edits: EarlyEdits): void {
  if (isMapTarget(target)) applyToMap(target, edits);
  else if (isSequencedSet(target)) applyToSet(target, edits);
  else applyToLinear(target, edits);
}
