// What a view's observers ask of it together. A mirror asks for what its own observers do.

import type { Demand, Reach } from '../../graph/feed.js';
import type { Source } from '../../graph/source.js';
import { Mirror } from '../../mirrors/mirror.js';

export const NOTHING: Reach = [0, 0];

export function farthest(a: Reach, b: Reach, flipsB = false): Reach {
  return a.map((count, end) => Math.max(count, b[end ^ +flipsB]));
}

export function reachOf(demand: Demand, size: number): Reach {
  return demand instanceof Mirror ? reachInto(demand, size) : (demand.reach?.(size) ?? [Infinity, Infinity]);
}

/** How far the observers of a source read. */
export function reachInto<T>(source: Source<T>, size: number): Reach {
  let reach = NOTHING;
  for (const observer of source.feed.observers ?? []) {
    reach = farthest(reach, reachOf(observer, size), observer instanceof Mirror && observer.flipped !== source.flipped);
  }
  return reach;
}

/**
 * The reach of a reader of `[start, end)`. It counts from the nearer end, and is 0 from the other. A negative bound
 * counts from the back, as in an array's `slice`.
 */
export function reachOfRange(start: number, end: number, size: number): Reach {
  const first = end < 0 ? size + end : end;
  const last = start < 0 ? -start : size - start;
  return farthest(NOTHING, last < first ? [0, last] : [first || 0, 0]);
}
