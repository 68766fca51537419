import type { SequencedCollection } from '@sequenced/core';
import { fingerprint } from '../format/encode.js';

/** The items `after[start]` onwards, found in this order at `origins` in `before`. */
interface Run {
  readonly start: number;
  readonly origins: number[];
}

function firstAbove(rising: readonly number[], limit: number): number | undefined {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return rising[low];
}

/** The longest run that one greedy pass finds, which without duplicates is the longest of all. */
function longestRun(before: readonly unknown[], after: readonly unknown[]): Run {
  const positions = new Map<unknown, number[]>();
  before.forEach((print, index) => void (positions.get(print)?.push(index) ?? positions.set(print, [index])));
  let run: Run = { start: 0, origins: [] };
  let best = run;
  after.forEach((print, index) => {
    const candidates = positions.get(print) ?? [];
    const next = firstAbove(candidates, run.origins.at(-1) ?? -1);
    if (next !== undefined) run.origins.push(next);
    else run = { start: candidates.length > 0 ? index : index + 1, origins: candidates.slice(0, 1) };
    if (run.origins.length > best.origins.length) best = run;
  });
  return best;
}

/** A deque takes items only at its ends, so it keeps one run of `items` and gets the rest around that. O(n log n). */
export function reconcileDeque(deque: SequencedCollection<unknown>, items: readonly unknown[]): void {
  const before = deque.toArray().map(fingerprint);
  const after = items.map(fingerprint);
  const forward = longestRun(before, after);
  // A duplicate added at the front leads the forward pass astray, and one at the back the backward pass.
  const backward = longestRun(before.reverse(), after.reverse());
  if (backward.origins.length > forward.origins.length) keepRun(deque.reversed(), [...items].reverse(), backward);
  else keepRun(deque, items, forward);
}

function keepRun(deque: SequencedCollection<unknown>, items: readonly unknown[], { start, origins }: Run): void {
  const kept = new Set(origins);
  let position = 0;
  deque.removeIf(() => !kept.has(position++));
  deque.reversed().addAll(items.slice(0, start).reverse());
  deque.addAll(items.slice(start + origins.length));
}
