import { isSequencedCollection, isSequencedMap, type SequencedCollection, type SequencedMap } from '@sequenced/core';
import { type MonoTypeOperatorFunction, tap } from 'rxjs';
import { check } from './checks.js';
import { write } from './write.js';

/**
 * Adds each value to `collection`, or puts each `[key, value]` into a map, and then passes it on. If the collection
 * refuses a value, the stream fails with that error. A listener's error goes to RxJS as an unhandled one, and the
 * stream goes on. One `add` or `put` for each.
 */
export function collectInto<K, V>(map: SequencedMap<K, V>): MonoTypeOperatorFunction<readonly [K, V]>;
export function collectInto<T>(collection: SequencedCollection<T>): MonoTypeOperatorFunction<T>;
export function collectInto<T>(target: object): MonoTypeOperatorFunction<T> {
  if (!isSequencedMap(target)) {
    check('collectInto', isSequencedCollection(target), 'a sequenced collection or map', target);
    const collection = target as SequencedCollection<T>;
    return tap((item) => write(collection, () => collection.add(item)));
  }
  return tap((entry) => {
    check('collectInto', Array.isArray(entry), 'a [key, value] entry', entry);
    const [key, value] = entry as unknown[];
    write(target, () => (target as SequencedMap<unknown, unknown>).put(key, value));
  });
}
