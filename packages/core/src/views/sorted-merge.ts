import type { Recorder } from '../changes/recorder.js';
import { growthOf } from '../changes/records.js';
import { type Splice, spliceAll } from '../changes/splicing.js';
import type { Change } from '../contracts/change.js';
import type { Comparator } from '../contracts/sequence.js';
import { sortedOrder } from '../structures/sorting.js';
import { mixedArray } from '../structures/structure.js';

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
  const old = layout.items;
  const arrivals: T[] = [];
  const arrivalCount = changes.reduce((count, change) => count + Math.max(0, growthOf(change)), 0);
  const fates = new Int32Array(old.length + arrivalCount);
  const enrol = (item: T): number => old.length + arrivals.push(item) - 1;
  const ids = spliceAll(layout.bySource, changes as Splice<T>[], enrol, (id, evicted) => {
    fates[id] = evicted ? EVICTED : REMOVED;
  });
  const items = mixedArray<T>(ids.length) as T[];
  const added: number[] = [];
  ids.forEach((id, position) => {
    fates[id] = position;
    items[position] = id < old.length ? old[id] : arrivals[id - old.length];
    if (id >= old.length) added.push(position);
  });
  return { items, order: interleave(layout, fates, items, sortedOrder('sorted', items, compare, added), compare, out) };
}

/** Merges the sorted positions `added` into what is left of the old order. */
function interleave<T>(
  layout: Layout<T>,
  fates: Int32Array,
  items: T[],
  added: number[],
  compare: Comparator<T>,
  out: Recorder<T> | undefined,
): number[] {
  const order = new Array<number>(items.length);
  let size = 0;
  let next = 0;
  for (const id of layout.byOrder) {
    const position = fates[id];
    if (position < 0) {
      out?.remove(size, layout.items[id], position === EVICTED);
      continue;
    }
    while (next < added.length && (compare(items[added[next]], items[position]) || added[next] - position) < 0) {
      out?.insert(size, items[added[next]]);
      order[size++] = added[next++];
    }
    order[size++] = position;
  }
  for (const position of added.slice(next)) {
    out?.insert(size, items[position]);
    order[size++] = position;
  }
  return order;
}
