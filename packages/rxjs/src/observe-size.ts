import type { Sequence } from '@sequenced/core';
import type { Observable } from 'rxjs';
import { observeRead } from './observe-read.js';

/** Emits the size, then each new one. One read of `size` for each change set. */
export function observeSize(sequence: Sequence<unknown>): Observable<number> {
  return observeRead('observeSize', sequence, () => sequence.size);
}
