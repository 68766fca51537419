import type { Sequence } from '@sequenced/core';
import type { Observable } from 'rxjs';
import { observeRead } from './observe-read.js';

/** Emits the last item, or `undefined` while there is none, then each new one. A lookup for each change set. */
export function observeLast<T>(sequence: Sequence<T>): Observable<T | undefined> {
  return observeRead('observeLast', sequence, () => sequence.at(-1));
}
