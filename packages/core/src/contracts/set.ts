import type {
  CollectionIterator,
  KeyOptions,
  ReadonlySequencedCollection,
  ReconcileOptions,
  SequencedCollection,
} from './collection.js';
import type { Comparator } from './sequence.js';

/** What the set methods accept, as in ES2025: a native set or map, or one of ours. */
export interface SetLike<T> {
  readonly size: number;
  has(item: T): boolean;
  keys(): Iterator<T>;
}

/**
 * The reading half of `SequencedSet`, and a `ReadonlySet`. The set methods follow ES2025, also where the runtime
 * lacks them: they return native sets, and cost a search for each item of one side or both.
 */
export interface ReadonlySequencedSet<T> extends ReadonlySequencedCollection<T> {
  [Symbol.iterator](): SetIterator<T>;
  /** The items. Adding, updating and deleting mid-loop is safe; a reorder throws at the next step. O(1) a step. */
  keys(): SetIterator<T>;
  /** The same as `keys`. */
  values(): SetIterator<T>;
  /** `[item, item]` pairs, as on a native set. O(1) a step. */
  entries(): SetIterator<[T, T]>;
  forEach(visit: (item: T, key: T, set: ReadonlySet<T>) => void, thisArg?: unknown): void;
  /** The items of either. */
  union<U>(other: SetLike<U>): Set<T | U>;
  /** The items of both. */
  intersection<U>(other: SetLike<U>): Set<T & U>;
  /** The items that `other` lacks. */
  difference<U>(other: SetLike<U>): Set<T>;
  /** The items of exactly one. */
  symmetricDifference<U>(other: SetLike<U>): Set<T | U>;
  /** Whether `other` has every item. */
  isSubsetOf(other: SetLike<unknown>): boolean;
  /** Whether this has every item of `other`. */
  isSupersetOf(other: SetLike<unknown>): boolean;
  /** Whether the two share no item. */
  isDisjointFrom(other: SetLike<unknown>): boolean;
  reversed(): ReadonlySequencedSet<T>;
}

/** A collection without duplicates. */
export interface SequencedSet<T> extends ReadonlySequencedSet<T>, SequencedCollection<T> {
  [Symbol.iterator](): SetIterator<T>;
  forEach(visit: (item: T, key: T, set: ReadonlySet<T>) => void, thisArg?: unknown): void;
  listIterator(index?: number): CollectionIterator<T>;
  reversed(): SequencedSet<T>;
}

/** A set whose order is yours to arrange: `LinkedHashSet`, `MruSet` and their reversed views. */
export interface LinkedSet<T> extends SequencedSet<T> {
  /** Adds the item so that it ends at `index`, or moves a present one there. O(log n). */
  insert(index: number, item: T): boolean;
  /** Moves the item at `from` so that it ends at `to`. O(log n). */
  move(from: number, to: number): boolean;
  /** Moves `item` in front of `anchor`; `NoSuchElementError` when either is absent. At most O(log n). */
  moveBefore(item: T, anchor: T): boolean;
  /** Moves `item` behind `anchor`; `NoSuchElementError` when either is absent. At most O(log n). */
  moveAfter(item: T, anchor: T): boolean;
  /** Swaps `item` in for the element with the same key, in place; false when there is none. At most O(log n). */
  update(item: T): boolean;
  /** Sorts stably, in natural order by default, as one `reorder`. O(n log n). */
  sort(comparator?: Comparator<T>): boolean;
  /** Makes the set equal to `items` with the fewest moves; of duplicates the first counts. O(n log n). */
  reconcile(items: Iterable<T>, options?: KeyOptions<T> & ReconcileOptions): boolean;
  reversed(): LinkedSet<T>;
}
