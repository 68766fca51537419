// Flattenings refresh, connect and disconnect their inner sequences by recursion, so their nesting needs a limit.

import { MAX_DEPTH } from '../../changes/content.js';

/** The depth of the flattening that is asking one of its inner sequences; otherwise 0. */
let askerDepth = 0;

export function askFrom(depth: number, ask: () => void): void {
  const outer = askerDepth;
  askerDepth = depth;
  try {
    ask();
  } finally {
    askerDepth = outer;
  }
}

/** The depth of a flattening that is being refreshed, or `unasked` if no other flattening is asking. */
export function depthNow(unasked: number): number {
  if (askerDepth >= MAX_DEPTH) throw new RangeError(`flatMapped: views are nested more than ${MAX_DEPTH} deep`);
  return askerDepth > 0 ? askerDepth + 1 : unasked;
}
