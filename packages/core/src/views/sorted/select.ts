import { blaming } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import { firstIntegers, sortedOrder } from '../../structures/sorting.js';
import { itemsAt } from '../../structures/structure.js';
import { Ends } from './ends.js';
import { Listing } from './listing.js';

/** Tests shrink this, so that small views are sorted lazily too. */
export const frontDefaults = { least: 64 };

/** Whether sorting all of `size` items is about as cheap as finding `count` of them first. */
export function isMostOf(count: number, size: number): boolean {
  return size <= Math.max(1.25 * count, 3 * frontDefaults.least);
}

/** Some positions from all over the items, in the order of their items. */
export function sampleOf<T>(all: readonly T[], compare: Comparator<T>): number[] {
  const stride = Math.ceil(Math.sqrt(all.length) / 2);
  // Uneven steps, since data often repeats itself at a round distance.
  const positionOf = (at: number): number => at * stride + ((at * at + (stride >> 1)) % stride);
  return sortedOrder('sorted', all, compare, firstIntegers(Math.floor(all.length / stride)).map(positionOf));
}

/** The positions of the pivot and of all that sorts before (`side` -1) or after it (1). */
function beside<T>(all: readonly T[], compare: Comparator<T>, pivot: number, side: number): number[] {
  const positions: number[] = [];
  const item = all[pivot];
  for (let position = 0; position < all.length; position++) {
    if (position === pivot || side * (compare(all[position], item) || position - pivot) > 0) positions.push(position);
  }
  return positions;
}

/**
 * Puts more than `first` of the first items in order, and more than `last` of the last, with about one comparison an
 * item for each end. The sample suggests the pivots. Where it has none, or the ends overlap, all items are sorted.
 */
export function sortEnds<T>(
  all: readonly T[],
  compare: Comparator<T>,
  sample: number[],
  first: number,
  last: number,
): Ends<T> {
  const size = all.length;
  /** Where each end's pivot stands in the source. */
  const pivots: number[] = [];
  const [front, back] = [first, last].map((count, end) => {
    if (count === 0) return [];
    const expected = (Math.max(count, frontDefaults.least) * sample.length) / size;
    // With two standard deviations to spare, a second try is rare.
    for (let spare = 2 * Math.sqrt(expected) + 1; expected + spare + 1 < sample.length; spare *= 2) {
      const rank = Math.ceil(expected + spare);
      pivots[end] = sample[end === 0 ? rank : sample.length - 1 - rank];
      const positions = blaming('sorted', () => beside(all, compare, pivots[end], 2 * end - 1));
      if (positions.length > count) return positions;
    }
    return firstIntegers(size);
  });
  let positions = front.concat(back);
  if (first > 0 && last > 0) positions.sort((a, b) => a - b);
  const isAll = positions.length >= size || positions.some((position, at) => position === positions[at + 1]);
  if (isAll) positions = firstIntegers(size);
  const items = itemsAt(all, positions);
  const listing = new Listing(compare, items, positions, sortedOrder('sorted', items, compare));
  const ids = pivots.map((pivot) => positions.indexOf(pivot));
  return isAll ? new Ends(listing) : new Ends(listing, size - items.length, front.length, ids);
}
