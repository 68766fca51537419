import type { ReadonlySequencedCollection } from './collection.js';
import type { ReadonlySequencedMap } from './map.js';
import type { Comparator } from './sequence.js';

/**
 * A read-only collection computed from other sequences. Unobserved, it catches up when it is read, at the cost of the
 * edits since; once a sixteenth of its source has changed unread, it computes afresh. Over your own implementation of
 * `Sequence` it compares contents, O(n) an edit, which extending `AbstractList` avoids.
 */
export interface LiveView<T> extends ReadonlySequencedCollection<T> {
  forEach(visit: (item: T, index: number) => void, thisArg?: unknown): void;
}

/** What `filtered` returns. */
export interface FilteredView<T> extends LiveView<T> {
  /** Filters anew and reports the difference. A predicate that throws on an observed view is not kept. O(n). */
  setPredicate(predicate: (item: T) => unknown): void;
}

/** What `mapped` returns. */
export interface MappedView<I, T> extends LiveView<T> {
  /** Maps anew and reports the results that differ. A function that throws on an observed view is not kept. O(n). */
  setMapper(convert: (item: I) => T): void;
}

/** What `sorted` returns. */
export interface SortedView<T> extends LiveView<T> {
  /** Sorts anew, as one `reorder`. A comparator that throws on an observed view is not kept. O(n log n); O(n) for a first page. */
  setComparator(comparator?: Comparator<T>): void;
}

/** What `sliced` returns. */
export interface SlicedView<T> extends LiveView<T> {
  /** Moves the window and reports the items that leave and enter. O(log n) plus those items. */
  setRange(start: number, end?: number): void;
}

/** What `grouped` returns. */
export interface GroupedView<K, T> extends ReadonlySequencedMap<K, LiveView<T>> {
  /** The live group of `key`, also while it is empty or before it was ever filled. It adds no key to the map. O(1). */
  group(key: K): LiveView<T>;
}

/** How `aggregated` folds items: `items.map(of).reduce(combine, empty)`. */
export interface Aggregation<T, R> {
  empty: R;
  of: (item: T) => R;
  /** Must be associative, and must not modify its arguments. */
  combine: (a: R, b: R) => R;
}

/** What `aggregated` returns. */
export interface Aggregate<R> {
  /** The current result; the same object until the source changes. O(1) while observed. */
  readonly value: R;
  /** Calls `listener` after each call or batch that changes `value`. Returns the function that stops it. */
  subscribe(listener: (value: R) => void): () => void;
}
