import { firstIntegers } from '../../structures/sorting.js';
import { itemsAt } from '../../structures/structure.js';
import { Ends } from './ends.js';
import { Listing } from './listing.js';
import type { KeyTable, Order } from './order.js';
import { byPosition, isMostOf, sampleOf, selectEnd } from './select.js';

/** What one pass leaves for the next, while the items and the order stay the same. */
export interface Groundwork {
  keys?: KeyTable | undefined;
  sample?: number[] | undefined;
}

/** Puts more than `first` of the first items in order, and more than `last` of the last; or all. One is not 0. */
export function sortEnds<T>(all: readonly T[], order: Order<T>, [first, last]: number[], known: Groundwork): Ends<T> {
  const size = all.length;
  known.keys ??= order.tabulate?.(all);
  const { keys } = known;
  const rows = keys ?? byPosition(all, order.compare);
  const list = (positions: number[]): Listing<T> => {
    const items = itemsAt(all, positions);
    return new Listing(order, items, keys ? positions.map(keys.keyAt) : items, positions, rows.sort(positions));
  };
  if (!isMostOf(first + last, size)) {
    known.sample ??= sampleOf(size, rows);
    const front = selectEnd(size, rows, known.sample, first, -1);
    const back = front && selectEnd(size, rows, known.sample, last, 1);
    const positions = back ? front.positions.concat(back.positions) : [];
    if (first > 0 && last > 0) positions.sort((a, b) => a - b);
    // Ends that overlap leave no rest.
    if (back && !positions.some((position, at) => position === positions[at + 1])) {
      const pivots = [front, back].map(({ pivot }) => (pivot < 0 ? undefined : positions.indexOf(pivot)));
      return new Ends(list(positions), size - positions.length, front.positions.length, pivots);
    }
  }
  known.keys = undefined;
  return new Ends(list(firstIntegers(size)));
}
