import type { Change } from '../contracts/change.js';
import { sameItems } from '../contracts/order.js';
import { applyToArray, extentOf, growthOf, invertChanges, isEviction, shiftChange, startOf } from './records.js';

/** Comparing more items than this would cost more than the needless notification that it might save. */
const MAX_SPAN = 256;

/**
 * Whether changes that were just made to `contents` left it as it was, as when a view shifts among equal items. It
 * may miss changes far apart, and never hides an eviction.
 */
export function cancelOut<T>(
  changes: readonly Change<T>[],
  contents: { size: number; slice(from: number, to: number): T[] },
): boolean {
  if (changes.length === 0) return true;
  if (changes.length > MAX_SPAN || changes.reduce((growth, change) => growth + growthOf(change), 0) !== 0) return false;
  // Most often one item gives way to another.
  const [first, second] = changes;
  if (changes.length <= 2 && first.type === 'replace' && second?.type !== 'replace') return false;
  // No change reaches the first `head` or the last `tail` items.
  let { size } = contents;
  let head = size;
  let tail = size;
  for (const change of changes) {
    if (isEviction(change)) return false;
    const start = startOf(change);
    const length = change.type === 'move' ? Math.abs(change.to - change.from) + 1 : extentOf(change);
    head = Math.min(head, start);
    tail = Math.min(tail, size - start - (change.type === 'insert' ? 0 : length));
    size += growthOf(change);
  }
  if (size - tail - head > MAX_SPAN) return false;
  const after = contents.slice(head, size - tail);
  const before = after.slice();
  applyToArray(
    before,
    invertChanges(changes).map((change) => shiftChange(change, -head)),
  );
  return sameItems(before, after);
}
