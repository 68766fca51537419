import type { Change } from '../contracts/change.js';
import { longestRising, matchItems, UNMATCHED } from './matching.js';
import { Recorder } from './recorder.js';

/**
 * The changes from `before` to `after`: removals, the fewest moves, then insertions and replacements. O(n log n).
 * `origins` has, for each of `after`, its index in `before` or `UNMATCHED`. More than `maxMoves` moves become one
 * `reorder`. `unchanged` says whether a matched item needs no `replace`.
 */
export function diffMatched<T>(
  before: readonly T[],
  after: readonly T[],
  origins: readonly number[],
  maxMoves = Infinity,
  unchanged: (previous: T, item: T) => boolean = Object.is,
): Change<T>[] {
  const out = new Recorder<T>();

  if (before.length !== after.length || origins.some((origin, index) => origin !== index)) {
    recordRemovalsAndMoves(before, origins, maxMoves, out);
  }
  after.forEach((item, index) => {
    if (origins[index] === UNMATCHED) out.insert(index, item);
    else if (!unchanged(before[origins[index]], item)) out.replace(index, item, before[origins[index]]);
  });
  return out.changes;
}

function recordRemovalsAndMoves<T>(
  before: readonly T[],
  origins: readonly number[],
  maxMoves: number,
  out: Recorder<T>,
): void {
  const ranks = before.map(() => UNMATCHED);
  for (const origin of origins) if (origin !== UNMATCHED) ranks[origin] = 0;
  const kept: T[] = [];
  before.forEach((item, index) => {
    if (ranks[index] === UNMATCHED) out.remove(kept.length, item);
    else ranks[index] = kept.push(item) - 1;
  });

  const order = origins.filter((origin) => origin !== UNMATCHED).map((origin) => ranks[origin]);
  const staying = longestRising(order);
  if (order.length - staying.length > maxMoves) out.reorder(0, order);
  else if (staying.length < order.length) recordMoves(kept, order, staying, out);
}

/** `diffMatched`, with the items matched by identity. */
export function diff<T>(before: readonly T[], after: readonly T[], maxMoves?: number): Change<T>[] {
  return diffMatched(before, after, matchItems(before, after), maxMoves);
}

/**
 * Moves each item that does not stay to just behind its new predecessor. A Fenwick tree gives positions: bucket
 * `rank + 1` counts the item of that rank and those moved behind it, and bucket 0 those moved to the front.
 */
function recordMoves<T>(items: readonly T[], order: readonly number[], staying: number[], out: Recorder<T>): void {
  const sums = new Int32Array(order.length + 2);
  const add = (bucket: number, amount: number): void => {
    for (let at = bucket + 1; at < sums.length; at += at & -at) sums[at] += amount;
  };
  const countThrough = (bucket: number): number => {
    let count = 0;
    for (let at = bucket + 1; at > 0; at -= at & -at) count += sums[at];
    return count;
  };
  for (const rank of order) add(rank + 1, 1);

  let anchor = 0;
  order.forEach((rank, index) => {
    if (index === staying.at(-1)) {
      staying.pop();
      anchor = rank + 1;
      return;
    }
    add(rank + 1, -1);
    out.move(countThrough(rank), countThrough(anchor), items[rank]);
    add(anchor, 1);
  });
}
