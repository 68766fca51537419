import { blaming } from '../contracts/order.js';
import type { Comparator } from '../contracts/sequence.js';
import { itemsAt, mixedArray } from './structure.js';

/** The comparators that know a faster way to sort than by comparing whole items. Each gives the order, or declines. */
export const ownSorts = new WeakMap<object, ((items: never[]) => number[] | false) | undefined>();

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
  // Copied to arrays of fixed kinds, since V8 would compile the merge anew for each kind that callers bring.
  const keys = mixedArray<T>(positions.length) as T[];
  const order = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) {
    keys[at] = items[positions[at]];
    order[at] = at;
  }
  const own = blaming(
    operation,
    () => ownSorts.get(compare)?.(keys as never[]) || mergeSort(keys, compare, order, order.slice(), 0, keys.length),
  );
  return itemsAt(positions, own || order);
}

function mergeSort<T>(
  keys: T[],
  compare: Comparator<T>,
  order: Int32Array,
  spare: Int32Array,
  from: number,
  to: number,
): void {
  if (to - from < 2) return;
  const middle = (from + to) >> 1;
  mergeSort(keys, compare, order, spare, from, middle);
  mergeSort(keys, compare, order, spare, middle, to);
  if (to - from > 2 && !(compare(keys[order[middle]], keys[order[middle - 1]]) < 0)) return;
  for (let at = from; at < middle; at++) spare[at] = order[at];
  let left = from;
  let right = middle;
  let at = from;
  while (left < middle && right < to) {
    order[at++] = compare(keys[order[right]], keys[spare[left]]) < 0 ? order[right++] : spare[left++];
  }
  while (left < middle) order[at++] = spare[left++];
}
