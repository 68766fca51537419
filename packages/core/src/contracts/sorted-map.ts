import type { ReadonlySequencedMap, SequencedMap } from './map.js';
import type { BoundOptions, RangeOptions } from './range.js';
import type { Comparator } from './sequence.js';

/** The reading half of `SortedMap`. */
export interface ReadonlySortedMap<K, V> extends ReadonlySequencedMap<K, V> {
  /** The order of this view; `undefined` for natural order. */
  readonly comparator: Comparator<K> | undefined;
  /** The live view of the entries before `to`. O(1); its `size` and positions are O(log n). */
  headMap(to: K, options?: BoundOptions): ReadonlySortedMap<K, V>;
  /** The live view of the entries from `from` on. O(1); its `size` and positions are O(log n). */
  tailMap(from: K, options?: BoundOptions): ReadonlySortedMap<K, V>;
  /** The live view of the entries in `[from, to)`. O(1); its `size` and positions are O(log n). */
  subMap(from: K, to: K, options?: RangeOptions): ReadonlySortedMap<K, V>;
  reversed(): ReadonlySortedMap<K, V>;
}

/** A map in the order of its comparator. Adding or bounding outside a range view is a `RangeError`. */
export interface SortedMap<K, V> extends SequencedMap<K, V> {
  /** The order of this view; `undefined` for natural order. */
  readonly comparator: Comparator<K> | undefined;
  /** Throws `UnsupportedOperationError`: the comparator decides the place. */
  putFirst(key: never, value: never): never;
  /** Throws `UnsupportedOperationError`: the comparator decides the place. */
  putLast(key: never, value: never): never;
  /** The live view of the entries before `to`. O(1); its `size` and positions are O(log n). */
  headMap(to: K, options?: BoundOptions): SortedMap<K, V>;
  /** The live view of the entries from `from` on. O(1); its `size` and positions are O(log n). */
  tailMap(from: K, options?: BoundOptions): SortedMap<K, V>;
  /** The live view of the entries in `[from, to)`. O(1); its `size` and positions are O(log n). */
  subMap(from: K, to: K, options?: RangeOptions): SortedMap<K, V>;
  reversed(): SortedMap<K, V>;
}

/** The searches for a neighbour. Each gives `undefined` when there is none. */
interface MapNavigation<K, V> {
  /** The last entry before `key`. O(log n). */
  lowerEntry(key: K): readonly [K, V] | undefined;
  /** The last key before `key`. O(log n). */
  lowerKey(key: K): K | undefined;
  /** The last entry at or before `key`. O(log n). */
  floorEntry(key: K): readonly [K, V] | undefined;
  /** The last key at or before `key`. O(log n). */
  floorKey(key: K): K | undefined;
  /** The first entry at or after `key`. O(log n). */
  ceilingEntry(key: K): readonly [K, V] | undefined;
  /** The first key at or after `key`. O(log n). */
  ceilingKey(key: K): K | undefined;
  /** The first entry after `key`. O(log n). */
  higherEntry(key: K): readonly [K, V] | undefined;
  /** The first key after `key`. O(log n). */
  higherKey(key: K): K | undefined;
}

/** The reading half of `NavigableMap`. */
export interface ReadonlyNavigableMap<K, V> extends ReadonlySortedMap<K, V>, MapNavigation<K, V> {
  headMap(to: K, options?: BoundOptions): ReadonlyNavigableMap<K, V>;
  tailMap(from: K, options?: BoundOptions): ReadonlyNavigableMap<K, V>;
  subMap(from: K, to: K, options?: RangeOptions): ReadonlyNavigableMap<K, V>;
  reversed(): ReadonlyNavigableMap<K, V>;
}

/** A sorted map that finds neighbours. */
export interface NavigableMap<K, V> extends SortedMap<K, V>, MapNavigation<K, V> {
  headMap(to: K, options?: BoundOptions): NavigableMap<K, V>;
  tailMap(from: K, options?: BoundOptions): NavigableMap<K, V>;
  subMap(from: K, to: K, options?: RangeOptions): NavigableMap<K, V>;
  reversed(): NavigableMap<K, V>;
}
