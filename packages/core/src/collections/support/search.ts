import { sameValueZero } from '../../contracts/order.js';
import type { Source } from '../../graph/source.js';

/** Reading by the block is fast on every structure, and still stops soon after a hit. */
const BLOCK = 256;

/** The index of the first (or last) item equal to `wanted`, or -1. */
export function findIndex<T>(source: Source<T>, wanted: T, backward: boolean): number {
  if (source.lookup) return source.indexOfKey(wanted);
  const { size, equality = sameValueZero } = source;
  const matches = (item: T): boolean => equality(item, wanted);
  for (let done = 0; done < size; done += BLOCK) {
    const from = backward ? Math.max(0, size - done - BLOCK) : done;
    const block = source.slice(from, backward ? size - done : Math.min(size, done + BLOCK));
    const found = backward ? block.findLastIndex(matches) : block.findIndex(matches);
    if (found >= 0) return from + found;
  }
  return -1;
}

/** A test for being equal to one of `items`. */
export function memberTest<T>({ equality }: Source<T>, items: readonly T[]): (item: T) => boolean {
  if (equality) return (item) => items.some((other) => equality(item, other));
  const members = new Set(items);
  return (item) => members.has(item);
}
