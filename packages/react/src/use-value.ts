import { isSequencedMap, type ReadonlySequencedMap, watchKey } from '@sequenced/core';
import { useCallback, useSyncExternalStore } from 'react';
import { check } from './internal/checks.js';

/**
 * The value of `key`, or `undefined`; never counted as an access. Renders only when the key appears, goes or gets
 * another value. Edits of other keys cost this hook nothing, so every row of a long list can have its own.
 */
export function useValue<K, V>(map: ReadonlySequencedMap<K, V>, key: NoInfer<K>): V | undefined {
  check('useValue', isSequencedMap(map), 'a sequenced map', map);
  const subscribe = useCallback((notify: () => void) => watchKey(map, key, notify), [map, key]);
  const read = useCallback(() => map.peek(key), [map, key]);
  return useSyncExternalStore(subscribe, read, read);
}
