import { collect } from '../contracts/checks.js';
import type { ReadonlySequencedCollection } from '../contracts/collection.js';
import type { ReadonlyDeque } from '../contracts/deque.js';
import type { ReadonlyList } from '../contracts/list.js';
import type { ReadonlySequencedMap } from '../contracts/map.js';
import type { Sequence } from '../contracts/sequence.js';
import type { ReadonlySequencedSet } from '../contracts/set.js';
import type { ReadonlyNavigableMap, ReadonlySortedMap } from '../contracts/sorted-map.js';
import type { ReadonlyNavigableSet, ReadonlySortedSet } from '../contracts/sorted-set.js';
import { Mirror } from '../mirrors/mirror.js';
import { Store } from '../stores/store.js';
import { Ring } from '../structures/ring.js';
import { BaseList } from './base/base-list.js';
import { branded, SOURCE, WRAP } from './brand.js';

/**
 * The live, observable, read-only view of a collection. Every write throws, on it and on all that is reached from
 * it, and reading through it never counts as an access. O(1).
 */
export function unmodifiable<K, V>(map: ReadonlyNavigableMap<K, V>): ReadonlyNavigableMap<K, V>;
export function unmodifiable<K, V>(map: ReadonlySortedMap<K, V>): ReadonlySortedMap<K, V>;
export function unmodifiable<K, V>(map: ReadonlySequencedMap<K, V>): ReadonlySequencedMap<K, V>;
export function unmodifiable<T>(set: ReadonlyNavigableSet<T>): ReadonlyNavigableSet<T>;
export function unmodifiable<T>(set: ReadonlySortedSet<T>): ReadonlySortedSet<T>;
export function unmodifiable<T>(set: ReadonlySequencedSet<T>): ReadonlySequencedSet<T>;
export function unmodifiable<T>(list: ReadonlyList<T>): ReadonlyList<T>;
export function unmodifiable<T>(deque: ReadonlyDeque<T>): ReadonlyDeque<T>;
export function unmodifiable<T>(collection: ReadonlySequencedCollection<T>): ReadonlySequencedCollection<T>;
export function unmodifiable<T>(sequence: Sequence<T>): Sequence<T>;
export function unmodifiable<T>(sequence: Sequence<T>): unknown {
  const collection = branded('unmodifiable', sequence);
  return collection[WRAP](new Mirror(collection[SOURCE], true));
}

/** A list of a copy of `items` that nothing can change. O(n). */
export function listCopyOf<T>(items: Iterable<T>): ReadonlyList<T> {
  const ring = new Ring<T>();
  ring.insert(0, collect('listCopyOf', items));
  return new BaseList(new Mirror(new Store<T>(ring), true));
}

/** A list of the arguments that nothing can change. O(n). */
export function listOf<T>(...items: T[]): ReadonlyList<T> {
  return listCopyOf(items);
}
