import type { Comparator } from '../../contracts/sequence.js';
import { sortedOrder } from '../../structures/sorting.js';
import { itemsAt } from '../../structures/structure.js';

/** One key of an order. */
export interface Level<T> {
  readonly keyOf: (item: T) => unknown;
  readonly compareKeys: Comparator<unknown>;
}

/**
 * Sorts positions in `items` stably by the first key, and then each run of ties by the further ones. A key is taken
 * once, and only where a comparison would need it. Keys in one array are also quicker to read than scattered items.
 */
export function sortByKeys<T>(
  [{ keyOf, compareKeys }, ...rest]: Level<T>[],
  items: readonly T[],
  positions: number[],
): number[] {
  if (positions.length < 2) return positions;
  const keys = positions.map((position) => keyOf(items[position]));
  const order = sortedOrder('sort', keys, compareKeys);
  const sorted = itemsAt(positions, order);
  for (let end = 0; rest.length > 0 && end < order.length; ) {
    let start = end++;
    while (end < order.length && compareKeys(keys[order[start]], keys[order[end]]) === 0) end++;
    for (const position of sortByKeys(rest, items, sorted.slice(start, end))) sorted[start++] = position;
  }
  return sorted;
}
