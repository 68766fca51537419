import { fingerprint } from '../format/encode.js';

export const UNMATCHED = -1;

/** The rising positions of each fingerprint within `[from, to)`. */
export function positionsOf(prints: readonly unknown[], from = 0, to = prints.length): Map<unknown, number[]> {
  const positions = new Map<unknown, number[]>();
  for (let index = from; index < to; index++) {
    if (!positions.get(prints[index])?.push(index)) positions.set(prints[index], [index]);
  }
  return positions;
}

/** For each of `after`, the index of an equal one in `before` that no other has, or `UNMATCHED`. O(n). */
export function matchPrints(before: readonly unknown[], after: readonly unknown[]): number[] {
  const origins = after.map(() => UNMATCHED);
  // The common ends go first, or one removal among many equal items would shift all later matches.
  let start = 0;
  let beforeEnd = before.length;
  let afterEnd = after.length;
  for (; start < beforeEnd && start < afterEnd && before[start] === after[start]; start++) origins[start] = start;
  while (start < beforeEnd && start < afterEnd && before[beforeEnd - 1] === after[afterEnd - 1]) {
    origins[--afterEnd] = --beforeEnd;
  }
  const positions = positionsOf(before, start, beforeEnd);
  for (let index = afterEnd - 1; index >= start; index--)
    origins[index] = positions.get(after[index])?.pop() ?? UNMATCHED;
  return origins;
}

/** Items with the fingerprints that they had when they were listed. */
export interface Listing {
  readonly items: readonly unknown[];
  readonly prints: readonly unknown[];
}

export function listingOf(source: Iterable<unknown>): Listing {
  const items = [...source];
  return { items, prints: items.map(fingerprint) };
}

/** What `listing` has and `other` lacks, with duplicates counted. O(n). */
export function without(listing: Listing, other: Listing): Listing {
  const origins = matchPrints(other.prints, listing.prints);
  const isMissing = (_: unknown, index: number): boolean => origins[index] === UNMATCHED;
  return { items: listing.items.filter(isMissing), prints: listing.prints.filter(isMissing) };
}
