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

/** The items at one end of the sorted order. */
export interface Selection {
  /** Where they stand in the source, rising. */
  readonly positions: number[];
  /** Where the innermost of them stands, which every other item was compared with; -1 if none is selected. */
  readonly pivot: number;
}

/** Tests shrink this, so that small views are sorted lazily too. */
export const frontDefaults = { least: 64 };

export function byPosition(items: readonly unknown[], compare: Comparator<unknown>): ByPosition {
  return {
    compare: (a, b) => compare(items[a], items[b]),
    // On the items themselves, which spares each comparison a call.
    sort: (positions) =>
      sortedOrder('sorted', positions.length < items.length ? itemsAt(items, positions) : items, compare),
  };
}

/** Whether sorting all of `size` items is about as cheap as finding `count` of them first. */
export function isMostOf(count: number, size: number): boolean {
  return size <= Math.max(1.25 * count, 3 * frontDefaults.least);
}

/** Some positions from all over the source, in the order of their items. */
export function sampleOf(size: number, { sort }: ByPosition): number[] {
  const stride = Math.ceil(Math.sqrt(size) / 2);
  // Uneven steps, since data often repeats itself at a round distance.
  const sample = firstIntegers(Math.floor(size / stride)).map(
    (at) => at * stride + ((at * at + (stride >> 1)) % stride),
  );
  return itemsAt(sample, sort(sample));
}

/** The pivot and all that lies before (`side` -1) or after it (1). */
function beside(size: number, compareAt: Comparator<number>, pivot: number, side: number): number[] {
  const positions: number[] = [];
  for (let position = 0; position < size; position++) {
    if (position === pivot || side * (compareAt(position, pivot) || position - pivot) > 0) positions.push(position);
  }
  return positions;
}

/**
 * Finds more than `count` of the first (`side` -1) or last (1) items, with about one comparison an item. The sample
 * suggests where they end. Gives nothing if it takes all items.
 */
export function selectEnd(
  size: number,
  { compare }: ByPosition,
  sample: number[],
  count: number,
  side: number,
): Selection | undefined {
  if (count === 0) return { positions: [], pivot: -1 };
  const expected = (Math.max(count, frontDefaults.least) * sample.length) / size;
  // With two standard deviations to spare, a second pass is rare.
  for (let spare = 2 * Math.sqrt(expected) + 1; expected + spare + 1 < sample.length; spare *= 2) {
    const rank = Math.ceil(expected + spare);
    const pivot = sample[side < 0 ? rank : sample.length - 1 - rank];
    const positions = blaming('sorted', () => beside(size, compare, pivot, side));
    if (positions.length > count) return { positions, pivot };
  }
  return undefined;
}
