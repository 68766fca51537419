import { type Sequence, snapshot } from '@sequenced/core';
import type { Observable } from 'rxjs';
import { observeRead } from './observe-read.js';
import { sameItems } from './same-items.js';

/** Emits the items as a frozen array, then each time that they differ. One O(n) copy serves all subscribers. */
export function observeItems<T>(sequence: Sequence<T>): Observable<readonly T[]> {
  return observeRead('observeItems', sequence, () => snapshot(sequence), sameItems);
}
