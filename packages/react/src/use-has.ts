import type { ReadonlySequencedMap, Sequence } from '@sequenced/core';
import { useCallback, useMemo } from 'react';
import { hasKey, subscriptionTo } from './internal/keys.js';
import { useRead } from './internal/use-read.js';

/** A map is a sequence of entries, but its `has` takes a key. */
type NotAMap = { sequencedKeySet?: never };

/** Whether the map has `key`. Renders only when that changes, and edits of other keys cost this hook nothing. */
export function useHas<K>(map: ReadonlySequencedMap<K, unknown>, key: NoInfer<K> | null | undefined): boolean;
/**
 * Whether `item` is present, by the collection's own equality. Renders only when that changes. On a set, edits of
 * other elements cost this hook nothing; any other sequence is searched again, in O(n) an edit.
 */
export function useHas<T>(sequence: Sequence<T> & NotAMap, item: NoInfer<T> | null | undefined): boolean;
export function useHas(sequence: Sequence<unknown>, key: unknown): boolean {
  'use no memo';
  const read = useCallback((items: Sequence<unknown>) => hasKey(items, key), [key]);
  const subscribe = useMemo(() => subscriptionTo(sequence, key), [sequence, key]);
  return useRead('useHas', sequence, read, Object.is, subscribe);
}
