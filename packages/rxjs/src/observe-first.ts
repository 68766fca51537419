import type { Sequence } from '@sequenced/core';
import type { Observable } from 'rxjs';
import { observeRead } from './observe-read.js';

/** Emits the first item, or `undefined` while there is none, then each new one. A lookup for each change set. */
export function observeFirst<T>(sequence: Sequence<T>): Observable<T | undefined> {
  return observeRead('observeFirst', sequence, () => sequence.at(0));
}
