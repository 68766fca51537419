import { diffMatched } from '../changes/diff.js';
import type { Change } from '../contracts/change.js';

/**
 * The records from `before` to `after`: removals, the fewest moves, then insertions and replacements. `origins` has for
 * each of `after` its index in `before`, or `UNMATCHED`. A matched item is replaced unless `unchanged`. O(n log n).
 */
export function diffByOrigins<T>(
  before: readonly T[],
  after: readonly T[],
  origins: readonly number[],
  unchanged?: (previous: T, item: T) => boolean,
): Change<T>[] {
  return diffMatched(before, after, origins, Infinity, unchanged);
}
