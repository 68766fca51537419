import type { Recorder } from '../changes/recorder.js';
import { type Splice, spliceAll } from '../changes/splicing.js';
import type { Change } from '../contracts/change.js';
import type { Comparator } from '../contracts/sequence.js';
import { sortedOrder } from '../structures/sorting.js';

/** A sorted view as arrays: each item has an id, and the ids are listed in source order and in sorted order. */
export interface Layout<T> {
  items: T[];
  bySource: number[];
  byOrder: number[];
}

// In place of an id's new position.
const REMOVED = -1;
const EVICTED = -2;

/**
 * Works in many inserts and removals: O(n), after sorting the new items. It gives the items in source order and
 * their positions in sorted order. `layout` stays as it is, in case the comparator throws.
 */
export function mergeSplices<T>(
  layout: Layout<T>,
  changes: readonly Change<T>[],
  compare: Comparator<T>,
  out: Recorder<T> | undefined,
): { items: T[]; order: number[] } {
  const known = layout.items.slice();
  const fates = new Array<number>(known.length).fill(0);
  const enrol = (item: T): number => fates.push(0) && known.push(item) - 1;
  const ids = spliceAll(layout.bySource, changes as Splice<T>[], enrol, (id, evicted) => {
    fates[id] = evicted ? EVICTED : REMOVED;
  });
  const arrivals: number[] = [];
  const items = ids.map((id, position) => {
    fates[id] = position;
    if (id >= layout.items.length) arrivals.push(position);
    return known[id];
  });
  const added = sortedOrder('sorted', items, compare, arrivals);

  const order: number[] = [];
  let next = 0;
  const takeAdded = (): void => {
    out?.insert(order.length, items[added[next]]);
    order.push(added[next++]);
  };
  for (const id of layout.byOrder) {
    const position = fates[id];
    if (position < 0) {
      out?.remove(order.length, known[id], position === EVICTED);
      continue;
    }
    while (next < added.length && (compare(items[added[next]], known[id]) || added[next] - position) < 0) {
      takeAdded();
    }
    order.push(position);
  }
  while (next < added.length) takeAdded();
  return { items, order };
}
