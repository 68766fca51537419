import { isSequencedMap, isSequencedSet, type ReadonlySequencedMap, type Sequence, watchKey } from '@sequenced/core';
import { useCallback, useMemo } from 'react';
import { useRead } from './internal/use-read.js';

/** A map is a sequence of entries, but its `has` takes a key. */
type NotAMap = { sequencedKeySet?: never };

function has(sequence: Sequence<unknown> & { has?(key: unknown): boolean }, key: unknown): boolean {
  if (sequence.has) return sequence.has(key);
  for (const item of sequence) if (item === key || Object.is(item, key)) return true;
  return false;
}

/** Whether the map has `key`. Renders only when that changes, and edits of other keys cost this hook nothing. */
export function useHas<K>(map: ReadonlySequencedMap<K, unknown>, key: NoInfer<K>): boolean;
/**
 * Whether `item` is present, by the collection's own equality. Renders only when that changes. On a set, edits of
 * other elements cost this hook nothing; any other sequence is searched again, in O(n) an edit.
 */
export function useHas<T>(sequence: Sequence<T> & NotAMap, item: NoInfer<T>): boolean;
export function useHas(sequence: Sequence<unknown>, key: unknown): boolean {
  const read = useCallback((items: Sequence<unknown>) => has(items, key), [key]);
  const subscribeToKey = useMemo(
    () =>
      isSequencedSet(sequence) || isSequencedMap(sequence)
        ? (notify: () => void) => watchKey(sequence, key, notify)
        : undefined,
    [sequence, key],
  );
  return useRead('useHas', sequence, read, Object.is, subscribeToKey);
}
