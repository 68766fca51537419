import { isSequencedCollection, isSequencedMap, type SequencedCollection, type SequencedMap } from '@sequenced/core';
import { type MonoTypeOperatorFunction, tap } from 'rxjs';
import { checkArgument } from './check-argument.js';

/**
 * Adds each value to `collection`, or puts each `[key, value]` into a map, and then passes it on. If the collection
 * refuses a value, the stream fails with that error. One `add` or `put` for each.
 */
export function collectInto<K, V>(map: SequencedMap<K, V>): MonoTypeOperatorFunction<readonly [K, V]>;
export function collectInto<T>(collection: SequencedCollection<T>): MonoTypeOperatorFunction<T>;
export function collectInto<T>(target: object): MonoTypeOperatorFunction<T> {
  if (!isSequencedMap(target)) {
    checkArgument('collectInto', 'a sequenced collection or map', target, isSequencedCollection(target));
    return tap((item) => (target as SequencedCollection<T>).add(item));
  }
  return tap((entry) => {
    checkArgument('collectInto', 'a [key, value] entry', entry, Array.isArray(entry));
    const [key, value] = entry as unknown[];
    (target as SequencedMap<unknown, unknown>).put(key, value);
  });
}
