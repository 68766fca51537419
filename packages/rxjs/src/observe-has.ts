import { type ReadonlySequencedMap, type Sequence, watchKey } from '@sequenced/core';
import { hasItem, isKeyed } from '@sequenced/core/internal';
import { distinctUntilChanged, type Observable } from 'rxjs';
import { currentThenLater } from './current-then-later.js';
import { observeRead } from './observe-read.js';

/**
 * Emits whether a map has `key`, or any other sequence has the item, then each time that this changes. On a set or
 * map an edit costs the same however many other keys are observed. Elsewhere it is a search for each change set.
 */
export function observeHas<K>(map: ReadonlySequencedMap<K, unknown>, key: K): Observable<boolean>;
export function observeHas<T>(sequence: Sequence<T>, item: T): Observable<boolean>;
export function observeHas(sequence: Sequence<unknown>, key: unknown): Observable<boolean> {
  const has = (): boolean => hasItem(sequence, key);
  if (!isKeyed(sequence)) return observeRead('observeHas', sequence, has);
  return currentThenLater(has, (emit) => watchKey(sequence, key, (_, present) => emit(present))).pipe(
    distinctUntilChanged(),
  );
}
