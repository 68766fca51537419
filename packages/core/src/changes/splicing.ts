import type { Change } from '../contracts/change.js';
import { CountedTree, treeDefaults } from '../structures/counted-tree.js';
import { extentOf, growthOf, isEviction } from './records.js';

export type Splice<T> = Extract<Change<T>, { type: 'insert' | 'remove' }>;

/** From this many changed items on, one pass over all `size` items is cheaper than a tree edit for each. */
export function isBulk(extent: number, size: number): boolean {
  return extent > 32 + size / 16;
}

/** How many single edits it takes to count as most of `size` items. */
export function floodLevel(size: number): number {
  return 4 * treeDefaults.width + size / 2;
}

/** Whether a batch edits most of `size` items one by one. Comparing the results then beats following it. */
export function isFlood(changes: readonly Change<unknown>[], size: number): boolean {
  // Comparing cannot tell an eviction from a removal.
  return changes.length > floodLevel(size) && !changes.some(isEviction);
}

/** Whether `changes` only insert and remove, and enough to be worth one pass. */
export function areBulkSplices<T>(changes: readonly Change<T>[], size: number): changes is Splice<T>[] {
  let extent = 0;
  for (const change of changes) {
    if (growthOf(change) === 0) return false;
    extent += extentOf(change);
  }
  return isBulk(extent, size);
}

/** What an array that has one element for each item of a sequence becomes after many inserts and removals. */
export function spliceAll<T, U>(
  before: readonly U[],
  changes: readonly Splice<T>[],
  arrive: (item: T) => U,
  leave?: (element: U, evicted: boolean) => void,
): U[] {
  const after = new Array<U>(changes.reduce((size, change) => size + growthOf(change), before.length));
  let size = 0;
  let taken = 0;
  let next = 0;
  // Bulk records mostly run front to back, and one pass serves them. From the first that goes back, a tree does.
  for (; next < changes.length && changes[next].index >= size; next++) {
    const change = changes[next];
    const { index, items } = change;
    while (size < index) after[size++] = before[taken++];
    for (let offset = 0; offset < items.length; offset++) {
      if (change.type === 'insert') after[size++] = arrive(items[offset]);
      else leave?.(before[taken + offset], change.evicted);
    }
    if (change.type === 'remove') taken += items.length;
  }
  while (taken < before.length) after[size++] = before[taken++];
  after.length = size;
  if (next === changes.length) return after;

  const tree = new CountedTree<U>().load(after);
  for (const change of changes.slice(next)) {
    const { index, items } = change;
    if (change.type === 'insert')
      tree.insert(
        index,
        items.map((item) => arrive(item)),
      );
    else {
      for (const element of tree.slice(index, index + items.length)) leave?.(element, change.evicted);
      tree.remove(index, items.length);
    }
  }
  return tree.toArray();
}
