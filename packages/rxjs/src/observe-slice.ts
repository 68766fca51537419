import { type Sequence, sliced } from '@sequenced/core';
import { isBuiltIn, sameItems } from '@sequenced/core/internal';
import type { Observable } from 'rxjs';
import { observeItems } from './observe-items.js';
import { observeRead } from './observe-read.js';

/**
 * Emits `sequence.slice(start, end)` as a frozen array, then each time that it differs. It copies only the window.
 * An edit that leaves the window alone costs O(log n); with a bound that counts from the end, O(log n + window).
 */
export function observeSlice<T>(sequence: Sequence<T>, start: number, end = Infinity): Observable<readonly T[]> {
  for (const bound of [start, end]) {
    if (Math.trunc(bound) !== bound) throw new RangeError(`observeSlice: the bound ${bound} is not an integer`);
  }
  // Over a user's own `Sequence`, a view would copy every item.
  if (isBuiltIn(sequence) && start >= 0 && end >= 0) return observeItems(sliced(sequence, start, end));
  return observeRead<readonly T[]>(
    'observeSlice',
    sequence,
    () => Object.freeze(sequence.slice(start, end)),
    sameItems,
  );
}
