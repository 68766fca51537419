import { sameValueZero } from '../contracts/order.js';

export const UNMATCHED = -1;

type Pair = (beforeIndex: number, afterIndex: number) => void;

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
 * Reports the pairs of a longest common subsequence, unless finding it takes more than `budget` steps. This is Myers'
 * search, whose cost grows with the number of differences and not with the number of duplicates.
 */
export function pairIfSimilar(before: readonly unknown[], after: readonly unknown[], budget: number, pair: Pair): void {
  // `reach[edits][added]`: how far into `before` that many edits get, when `added` of them are inserts.
  const reach: number[][] = [];
  const afterInsert = (edits: number, added: number): number => reach[edits - 1]?.[added - 1] ?? -1;
  const afterRemoval = (edits: number, added: number): number => (reach[edits - 1]?.[added] ?? -1) + 1;
  for (let edits = 0, steps = 0; steps < budget; edits++) {
    reach.push([]);
    for (let added = 0; added <= edits; added++, steps++) {
      const shift = 2 * added - edits;
      let at = Math.max(afterInsert(edits, added), afterRemoval(edits, added));
      for (; at < before.length && at + shift < after.length && sameValueZero(before[at], after[at + shift]); at++)
        steps++;
      reach[edits].push(at);
      if (at < before.length || at + shift < after.length) continue;
      for (; edits >= 0; edits--) {
        const first = Math.max(afterInsert(edits, added), afterRemoval(edits, added));
        for (let index = first; index < reach[edits][added]; index++) pair(index, index + 2 * added - edits);
        if (afterInsert(edits, added) === first) added--;
      }
      return;
    }
  }
}

/** As `pairIfSimilar`, but exact too for many differences among few duplicates. */
function pairAmongCandidates(
  before: readonly unknown[],
  after: readonly unknown[],
  budget: number,
  pair: Pair,
  candidates: number[][],
): void {
  // A possible pair costs about eight steps of the other search.
  if (8 * candidates.reduce((count, { length }) => count + length, 0) > budget) {
    pairIfSimilar(before, after, budget, pair);
    return;
  }
  // A rising run through every possible pair is a longest common subsequence (Hunt and Szymanski).
  const pairs = candidates.flat();
  const owners = candidates.flatMap((list, index) => list.map(() => index));
  for (const at of longestRising(pairs)) pair(pairs[at], owners[at]);
}

/**
 * For each of `after`, the index of an equal key in `before`, or `UNMATCHED`. Duplicates are paired so that as many
 * as possible keep their order. If that would cost more than O(n log n), because there are both many duplicates and
 * many differences, they are paired first to first.
 */
export function matchKeys(before: readonly unknown[], after: readonly unknown[]): number[] {
  return matchItems(before, after, pairAmongCandidates);
}

/**
 * `matchKeys` in less code, for views, which do not promise the fewest moves: by default, a thousand differences or so
 * have even a few duplicates paired first to first.
 */
export function matchItems(
  before: readonly unknown[],
  after: readonly unknown[],
  pairDuplicates: typeof pairAmongCandidates = pairIfSimilar,
): number[] {
  const origins = after.map(() => UNMATCHED);
  let start = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  for (; start < beforeEnd && start < afterEnd && sameValueZero(before[start], after[start]); start++)
    origins[start] = start;
  while (start < beforeEnd && start < afterEnd && sameValueZero(before[beforeEnd - 1], after[afterEnd - 1])) {
    origins[--afterEnd] = --beforeEnd;
  }
  if (start === beforeEnd) return origins;

  const from = before.slice(start, beforeEnd);
  const to = after.slice(start, afterEnd);
  // The positions of each key in `from`, last first.
  const positions = new Map<unknown, number[]>();
  for (let index = from.length - 1; index >= 0; index--) {
    if (!positions.get(from[index])?.push(index)) positions.set(from[index], [index]);
  }
  const candidates = to.map((key) => positions.get(key) ?? []);
  const taken = new Uint8Array(from.length);
  const pair: Pair = (origin, index) => {
    origins[start + index] = start + origin;
    taken[origin] = 1;
  };
  if (positions.size < from.length || new Set(candidates).size < to.length) {
    pairDuplicates(from, to, 800_000 + 64 * to.length, pair, candidates);
  }
  candidates.forEach((list, index) => {
    while (origins[start + index] === UNMATCHED && list.length > 0) {
      const origin = list.pop() as number;
      if (!taken[origin]) pair(origin, index);
    }
  });
  return origins;
}

/** As `matchKeys`, if items were only added or only removed, as by a wider or narrower search. O(n), with no table. */
export function matchSubsequence(before: readonly unknown[], after: readonly unknown[]): number[] | undefined {
  const origins = new Array<number>(after.length).fill(UNMATCHED);
  const grew = after.length > before.length;
  let old = 0;
  let at = 0;
  while (old < before.length && at < after.length) {
    if (before[old] === after[at]) origins[at++] = old++;
    else if (grew) at++;
    else old++;
  }
  return (grew ? old === before.length : at === after.length) ? origins : undefined;
}
