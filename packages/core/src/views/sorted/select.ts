import { blaming } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import { firstIntegers, sortedOrder } from '../../structures/sorting.js';
import { itemsAt } from '../../structures/structure.js';

/** The order of some items, by their positions. */
export interface ByPosition {
  readonly compare: Comparator<number>;
  /** The indexes into rising `positions`, sorted. */
  sort(positions: number[]): number[];
}

/** The first items in sorted order. */
export interface FrontSelection {
  /** Where they stand in the source, rising. */
  readonly positions: number[];
  /** Where the last of them stands, which every other was compared with; -1 if all items are selected. */
  readonly pivot: number;
}

/** Tests shrink this, so that small views have a front too. */
export const frontDefaults = { least: 64 };

export function byPosition(items: readonly unknown[], compare: Comparator<unknown>): ByPosition {
  return {
    compare: (a, b) => compare(items[a], items[b]),
    // On the items themselves, which spares each comparison a call.
    sort: (positions) =>
      sortedOrder('sorted', positions.length < items.length ? itemsAt(items, positions) : items, compare),
  };
}

function upTo(size: number, compareAt: Comparator<number>, pivot: number): number[] {
  const positions: number[] = [];
  for (let position = 0; position < size; position++) {
    if (position === pivot || (compareAt(position, pivot) || position - pivot) < 0) positions.push(position);
  }
  return positions;
}

/** Whether sorting all of `size` items is about as cheap as finding the first `count`. */
export function isMostOf(count: number, size: number): boolean {
  return size <= 3 * Math.max(count, frontDefaults.least);
}

/** Finds more than `count` of the first items, with about one comparison an item. A sample suggests where they end. */
export function selectFront(size: number, { compare, sort }: ByPosition, count: number): FrontSelection {
  if (!isMostOf(count, size)) {
    const stride = Math.ceil(Math.sqrt(size) / 2);
    // Uneven steps, since data often repeats itself at a round distance.
    const sample = firstIntegers(Math.floor(size / stride)).map(
      (at) => at * stride + ((at * at + (stride >> 1)) % stride),
    );
    const candidates = itemsAt(sample, sort(sample));
    const least = Math.max(count, frontDefaults.least);
    for (let rank = Math.ceil((1.25 * least) / stride) + 2; rank < candidates.length; rank *= 3) {
      const positions = blaming('sorted', () => upTo(size, compare, candidates[rank]));
      if (positions.length > count) return { positions, pivot: candidates[rank] };
    }
  }
  return { positions: firstIntegers(size), pivot: -1 };
}
