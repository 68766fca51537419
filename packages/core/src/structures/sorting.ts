import { blame } from '../contracts/order.js';
import type { Comparator } from '../contracts/sequence.js';

export function firstIntegers(count: number): number[] {
  const integers = new Array<number>(count);
  for (let index = 0; index < count; index++) integers[index] = index;
  return integers;
}

/**
 * Sorts positions in `items` stably by their items, in O(n) when they are in order already. A merge sort of our own:
 * `Array.sort` hides `undefined` from the comparator, and crosses from native code for each comparison.
 */
export function sortedOrder<T>(
  operation: string,
  items: ArrayLike<T>,
  compare: Comparator<T>,
  positions = firstIntegers(items.length),
): number[] {
  const spare = positions.slice();
  const sort = (from: number, to: number): void => {
    if (to - from < 2) return;
    const middle = (from + to) >> 1;
    sort(from, middle);
    sort(middle, to);
    if (to - from > 2 && !(compare(items[positions[middle]], items[positions[middle - 1]]) < 0)) return;
    for (let at = from; at < middle; at++) spare[at] = positions[at];
    let left = from;
    let right = middle;
    let at = from;
    let leftItem = items[spare[left]];
    let rightItem = items[positions[right]];
    for (;;) {
      if (compare(rightItem, leftItem) < 0) {
        positions[at++] = positions[right++];
        if (right === to) break;
        rightItem = items[positions[right]];
      } else {
        positions[at++] = spare[left++];
        if (left === middle) return;
        leftItem = items[spare[left]];
      }
    }
    while (left < middle) positions[at++] = spare[left++];
  };
  try {
    sort(0, positions.length);
  } catch (error) {
    throw blame(operation, error);
  }
  return positions;
}
