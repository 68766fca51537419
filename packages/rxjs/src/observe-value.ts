import { isSequencedMap, type ReadonlySequencedMap, watchKey } from '@sequenced/core';
import { distinctUntilChanged, type Observable } from 'rxjs';
import { check } from './checks.js';
import { currentThenLater } from './current-then-later.js';

/**
 * Emits the value of `key`, or `undefined` while it is absent, then each new one. It never counts as an access. An
 * edit costs the same however many other keys are observed.
 */
export function observeValue<K, V>(map: ReadonlySequencedMap<K, V>, key: K): Observable<V | undefined> {
  check('observeValue', isSequencedMap(map), 'a sequenced map', map);
  return currentThenLater(
    () => map.peek(key),
    (emit) => watchKey(map, key, emit),
  ).pipe(distinctUntilChanged(Object.is));
}
