import type { ReadonlySequencedCollection, ReconcileOptions, SequencedCollection } from './collection.js';
import type { Comparator, Sequence } from './sequence.js';
import type { ReadonlySequencedSet, SequencedSet } from './set.js';

/**
 * The reading half of `SequencedMap`, and a `ReadonlyMap`. An entry is a snapshot that keeps its identity until
 * its value changes, but a loop over the map gives fresh pairs, as a native one does. "A search" is O(1) on a linked map and O(log n) on a tree.
 */
export interface ReadonlySequencedMap<K, V> extends Sequence<readonly [K, V]> {
  [Symbol.iterator](): MapIterator<[K, V]>;
  /** The value of `key`. On a writable access-order map this moves the entry to the end. A search. */
  get(key: K): V | undefined;
  /** The value of `key`, never counted as an access. A search. */
  peek(key: K): V | undefined;
  /** Whether `key` is present; no access. A search. */
  has(key: K): boolean;
  /** The position of `key`, or -1. O(log n). */
  indexOf(key: K): number;
  /** The first entry, or `undefined`. At most O(log n). */
  firstEntry(): readonly [K, V] | undefined;
  /** The last entry, or `undefined`. At most O(log n). */
  lastEntry(): readonly [K, V] | undefined;
  /** The keys. Adding, updating and deleting mid-loop is safe; a reorder throws at the next step. O(1) a step. */
  keys(): MapIterator<K>;
  /** The values, under the rules of `keys`. */
  values(): MapIterator<V>;
  /** The entries as fresh pairs, which are yours to modify, under the rules of `keys`. */
  entries(): MapIterator<[K, V]>;
  /** Visits the entries in order, under the rules of `keys`. O(n). */
  forEach(visit: (value: V, key: K, map: ReadonlyMap<K, V>) => void, thisArg?: unknown): void;
  /** The live view of the keys, which stays silent when only values change. O(1). */
  sequencedKeySet(): ReadonlySequencedSet<K>;
  /** The live view of the values. O(1). */
  sequencedValues(): ReadonlySequencedCollection<V>;
  /** The live view of the entries. O(1). */
  sequencedEntrySet(): ReadonlySequencedSet<readonly [K, V]>;
  /** Whether `other` is a map with the same entries, in any order. A search for each. */
  equals(other: unknown): boolean;
  reversed(): ReadonlySequencedMap<K, V>;
}

/** A `Map` with two ends. Its key, value and entry views can remove, but not add. An edit is at most O(log n). */
export interface SequencedMap<K, V> extends ReadonlySequencedMap<K, V> {
  readonly [Symbol.toStringTag]: string;
  /** As `put`, but returns the map. */
  set(key: K, value: V): this;
  /** Sets the value and returns the old one. A present key stays in place, except under access order. One edit. */
  put(key: K, value: V): V | undefined;
  /** As `put`, and the entry ends first. One edit. */
  putFirst(key: K, value: V): V | undefined;
  /** As `put`, and the entry ends last. One edit. */
  putLast(key: K, value: V): V | undefined;
  /** Puts all entries, in one change set, and says whether anything changed. At most one edit each. */
  putAll(entries: Iterable<readonly [K, V]>): boolean;
  /** The value of `key`, which becomes `value` when absent. One edit. */
  getOrInsert(key: K, value: V): V;
  /** The value of `key`, which becomes `compute(key)` when absent. One edit. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V;
  /** Removes `key` and says whether it was present. One edit. */
  delete(key: K): boolean;
  /** Removes everything and says whether there was anything. O(n). */
  clear(): boolean;
  /** Removes and returns the first entry, or gives `undefined`. One edit. */
  pollFirstEntry(): readonly [K, V] | undefined;
  /** Removes and returns the last entry, or gives `undefined`. One edit. */
  pollLastEntry(): readonly [K, V] | undefined;
  forEach(visit: (value: V, key: K, map: Map<K, V>) => void, thisArg?: unknown): void;
  sequencedKeySet(): SequencedSet<K>;
  sequencedValues(): SequencedCollection<V>;
  sequencedEntrySet(): SequencedSet<readonly [K, V]>;
  reversed(): SequencedMap<K, V>;
}

/** A map whose order is yours to arrange: `LinkedHashMap` and its reversed view. Booleans say whether it changed. */
export interface LinkedMap<K, V> extends SequencedMap<K, V> {
  /** Puts the entry so that it ends at `index`, moving a present one there. O(log n). */
  insert(index: number, key: K, value: V): boolean;
  /** Moves the entry at `from` so that it ends at `to`. O(log n). */
  move(from: number, to: number): boolean;
  /** Moves `key` in front of `anchor`; `NoSuchElementError` when either is absent. At most O(log n). */
  moveBefore(key: K, anchor: K): boolean;
  /** Moves `key` behind `anchor`; `NoSuchElementError` when either is absent. At most O(log n). */
  moveAfter(key: K, anchor: K): boolean;
  /** Sorts the entries stably, by the natural order of the keys by default, as one `reorder`. O(n log n). */
  sort(comparator?: Comparator<readonly [K, V]>): boolean;
  /** Makes the map equal to `new Map(entries)` with the fewest moves; a new value is a `replace`. O(n log n). */
  reconcile(entries: Iterable<readonly [K, V]>, options: ReconcileOptions | undefined): boolean;
  /** The same without options, as which it also fits a callback such as `forEach`'s. */
  reconcile(entries: Iterable<readonly [K, V]>): boolean;
  reversed(): LinkedMap<K, V>;
}
