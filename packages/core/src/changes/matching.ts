import { sameValueZero } from '../contracts/order.js';

export const UNMATCHED = -1;

/** The indexes of a longest strictly rising subsequence, last first. O(n log n). */
export function longestRising(values: readonly number[]): number[] {
  const tails: number[] = [];
  const predecessors = values.map((value, index) => {
    let high = tails.length;
    // Most values simply extend the longest run, which makes ordered input O(n).
    let low = high > 0 && values[tails[high - 1]] < value ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[tails[middle]] < value) low = middle + 1;
      else high = middle;
    }
    tails[low] = index;
    return low > 0 ? tails[low - 1] : -1;
  });
  const result: number[] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = predecessors[index]) result.push(index);
  return result;
}

/**
 * For each of `after`, the index of an equal key in `before`, or `UNMATCHED`. Duplicates are paired so that as many
 * as possible keep their order, while that stays O(n log n); beyond it they are paired first to first.
 */
export function matchKeys(before: readonly unknown[], after: readonly unknown[]): number[] {
  const origins = after.map(() => UNMATCHED);
  let start = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  const common = Math.min(beforeEnd, afterEnd);
  for (; start < common && sameValueZero(before[start], after[start]); start++) origins[start] = start;
  while (start < beforeEnd && start < afterEnd && sameValueZero(before[beforeEnd - 1], after[afterEnd - 1])) {
    origins[--afterEnd] = --beforeEnd;
  }

  // The positions of each key, last first.
  const positions = new Map<unknown, number[]>();
  for (let index = beforeEnd - 1; index >= start; index--) {
    if (!positions.get(before[index])?.push(index)) positions.set(before[index], [index]);
  }
  const candidates = after.slice(start, afterEnd).map((key) => positions.get(key) ?? []);

  // A rising run through every possible pair is a longest common subsequence (Hunt and Szymanski).
  const taken = new Set<number>();
  const pairCount = candidates.reduce((count, { length }) => count + length, 0);
  const hasDuplicates = positions.size < beforeEnd - start || new Set(candidates).size < candidates.length;
  if (hasDuplicates && pairCount <= 100_000 + 8 * candidates.length) {
    const pairs = candidates.flat();
    const owners = candidates.flatMap((list, offset) => list.map(() => start + offset));
    for (const pair of longestRising(pairs)) {
      origins[owners[pair]] = pairs[pair];
      taken.add(pairs[pair]);
    }
  }

  candidates.forEach((list, offset) => {
    while (origins[start + offset] === UNMATCHED && list.length > 0) {
      const origin = list.pop() as number;
      if (!taken.has(origin)) origins[start + offset] = origin;
    }
  });
  return origins;
}
