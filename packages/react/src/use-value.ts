import { isSequencedMap, type ReadonlySequencedMap } from '@sequenced/core';
import { useCallback, useMemo } from 'react';
import { check } from './internal/checks.js';
import { hasKey, subscriptionTo } from './internal/keys.js';
import { useStore } from './internal/use-store.js';

/**
 * The value of `key`, or `undefined`; never counted as an access. The key may be `null` or `undefined`, as when nothing
 * is selected. Renders only when the key appears, goes or gets another value. Edits of other keys cost this hook
 * nothing, so every row of a long list can have its own.
 */
export function useValue<K, V>(map: ReadonlySequencedMap<K, V>, key: NoInfer<K> | null | undefined): V | undefined {
  'use no memo';
  check('useValue', isSequencedMap(map), 'a sequenced map', map);
  const subscribe = useMemo(() => subscriptionTo(map, key), [map, key]);
  const read = useCallback(() => (key != null || hasKey(map, key) ? map.peek(key as K) : undefined), [map, key]);
  const past = useStore(subscribe, read, read);
  return past ? past.value : read();
}
