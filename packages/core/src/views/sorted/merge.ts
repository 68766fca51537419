import { Recorder } from '../../changes/recorder.js';
import { growthOf } from '../../changes/records.js';
import { type Splice, spliceAll } from '../../changes/splicing.js';
import type { Change } from '../../contracts/change.js';
import { firstIntegers, sortedOrder } from '../../structures/sorting.js';
import { itemsAt } from '../../structures/structure.js';
import { Listing } from './listing.js';

// In place of an id's new position.
const REMOVED = -1;
const EVICTED = -2;

/**
 * The listing, of all items, after many inserts and removals: O(n), after sorting the new items. The old one keeps its
 * order, and `out` stays as it is, in case the comparator throws.
 */
export function mergeSplices<T>(listing: Listing<T>, changes: readonly Change<T>[], out: Recorder<T>): Listing<T> {
  const { compare } = listing;
  const items = listing.items.slice();
  const firstNew = items.length;
  const fates = new Int32Array(changes.reduce((count, change) => count + Math.max(0, growthOf(change)), firstNew));
  const ids = spliceAll(
    listing.bySource.toArray(),
    changes as Splice<T>[],
    (item) => items.push(item) - 1,
    (id, evicted) => {
      fates[id] = evicted ? EVICTED : REMOVED;
    },
  );
  const newItems = itemsAt(items, ids);
  const arrivals: number[] = [];
  ids.forEach((id, position) => {
    fates[id] = position;
    if (id >= firstNew) arrivals.push(position);
  });
  const added = sortedOrder('sorted', newItems, compare, arrivals);

  const records = new Recorder<T>();
  const sorted: number[] = [];
  const unchecked = listing.unchecked.map((id) => fates[id]).filter((position) => position >= 0);
  let next = 0;
  let followsGap = false;
  const addNext = (): void => records.insert(sorted.push(added[next]) - 1, newItems[added[next++]]);
  for (const id of listing.byOrder.toArray()) {
    const position = fates[id];
    if (position < 0) {
      records.remove(sorted.length, items[id], position === EVICTED);
      followsGap = true;
      continue;
    }
    while (next < added.length && (compare(newItems[added[next]], newItems[position]) || added[next] - position) < 0)
      addNext();
    sorted.push(position);
    if (followsGap) unchecked.push(position);
    followsGap = false;
  }
  while (next < added.length) addNext();
  for (const change of records.changes) out.add(change);
  return new Listing(compare, newItems, firstIntegers(ids.length), sorted, unchecked);
}
