import { matchKeys, UNMATCHED } from '@sequenced/core/internal';
import { fingerprint } from '../format/encode.js';

/** Items with the fingerprints that they had when they were listed. */
export interface Listing {
  readonly items: readonly unknown[];
  readonly prints: readonly unknown[];
}

export function listingOf(source: Iterable<unknown>): Listing {
  const items = [...source];
  return { items, prints: items.map(fingerprint) };
}

/** What `listing` has and `other` lacks, with duplicates counted. O(n log n). */
export function without(listing: Listing, other: Listing): Listing {
  const origins = matchKeys(other.prints, listing.prints);
  const isMissing = (_: unknown, index: number): boolean => origins[index] === UNMATCHED;
  return { items: listing.items.filter(isMissing), prints: listing.prints.filter(isMissing) };
}
