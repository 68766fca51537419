import type { BoundOptions, RangeOptions } from './range.js';
import type { Comparator } from './sequence.js';
import type { ReadonlySequencedSet, SequencedSet } from './set.js';

/** The reading half of `SortedSet`. */
export interface ReadonlySortedSet<T> extends ReadonlySequencedSet<T> {
  /** The order of this view; `undefined` for natural order. */
  readonly comparator: Comparator<T> | undefined;
  /** The live view of the items before `to`. O(1); its `size` and positions are O(log n). */
  headSet(to: T, options?: BoundOptions): ReadonlySortedSet<T>;
  /** The live view of the items from `from` on. O(1); its `size` and positions are O(log n). */
  tailSet(from: T, options?: BoundOptions): ReadonlySortedSet<T>;
  /** The live view of the items in `[from, to)`. O(1); its `size` and positions are O(log n). */
  subSet(from: T, to: T, options?: RangeOptions): ReadonlySortedSet<T>;
  reversed(): ReadonlySortedSet<T>;
}

/** A set in the order of its comparator. Adding or bounding outside a range view is a `RangeError`. */
export interface SortedSet<T> extends SequencedSet<T> {
  /** The order of this view; `undefined` for natural order. */
  readonly comparator: Comparator<T> | undefined;
  /** Throws `UnsupportedOperationError`: the comparator decides the place. */
  addFirst(item: never): never;
  /** Throws `UnsupportedOperationError`: the comparator decides the place. */
  addLast(item: never): never;
  /** The live view of the items before `to`. O(1); its `size` and positions are O(log n). */
  headSet(to: T, options?: BoundOptions): SortedSet<T>;
  /** The live view of the items from `from` on. O(1); its `size` and positions are O(log n). */
  tailSet(from: T, options?: BoundOptions): SortedSet<T>;
  /** The live view of the items in `[from, to)`. O(1); its `size` and positions are O(log n). */
  subSet(from: T, to: T, options?: RangeOptions): SortedSet<T>;
  reversed(): SortedSet<T>;
}

/** The searches for a neighbour. Each gives `undefined` when there is none. */
interface SetNavigation<T> {
  /** The last item before `item`. O(log n). */
  lower(item: T): T | undefined;
  /** The last item at or before `item`. O(log n). */
  floor(item: T): T | undefined;
  /** The first item at or after `item`. O(log n). */
  ceiling(item: T): T | undefined;
  /** The first item after `item`. O(log n). */
  higher(item: T): T | undefined;
}

/** The reading half of `NavigableSet`. */
export interface ReadonlyNavigableSet<T> extends ReadonlySortedSet<T>, SetNavigation<T> {
  headSet(to: T, options?: BoundOptions): ReadonlyNavigableSet<T>;
  tailSet(from: T, options?: BoundOptions): ReadonlyNavigableSet<T>;
  subSet(from: T, to: T, options?: RangeOptions): ReadonlyNavigableSet<T>;
  reversed(): ReadonlyNavigableSet<T>;
}

/** A sorted set that finds neighbours. */
export interface NavigableSet<T> extends SortedSet<T>, SetNavigation<T> {
  headSet(to: T, options?: BoundOptions): NavigableSet<T>;
  tailSet(from: T, options?: BoundOptions): NavigableSet<T>;
  subSet(from: T, to: T, options?: RangeOptions): NavigableSet<T>;
  reversed(): NavigableSet<T>;
}
