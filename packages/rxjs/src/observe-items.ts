import { type Sequence, snapshot } from '@sequenced/core';
import { sameItems } from '@sequenced/core/internal';
import type { Observable } from 'rxjs';
import { observeRead } from './observe-read.js';

/** Emits the items as a frozen array, then each time that they differ. One O(n) copy serves all subscribers. */
export function observeItems<T>(sequence: Sequence<T>): Observable<readonly T[]> {
  return observeRead('observeItems', sequence, () => snapshot(sequence), sameItems);
}
