import type { Sequence } from './sequence.js';

/** A position between two items. After a structural edit by another route it throws `ConcurrentModificationError`. */
export interface ReadonlyListIterator<T> {
  /** Whether an item follows. O(1). */
  hasNext(): boolean;
  /** Steps forward over an item and returns it, or throws `NoSuchElementError`. O(1) amortised. */
  next(): T;
  /** Whether an item precedes. O(1). */
  hasPrevious(): boolean;
  /** Steps back over an item and returns it, or throws `NoSuchElementError`. O(1) amortised. */
  previous(): T;
  /** The index of the item that `next` would return. O(1). */
  nextIndex(): number;
  /** The index of the item that `previous` would return; -1 at the start. O(1). */
  previousIndex(): number;
}

/** The cursor of a writable collection. */
export interface CollectionIterator<T> extends ReadonlyListIterator<T> {
  /** Removes the item last stepped over, or throws `IllegalStateError`. One edit. */
  remove(): void;
}

/** The reading half of `SequencedCollection`. "A search" is O(1) to O(log n) on sets, else O(n). */
export interface ReadonlySequencedCollection<T> extends Sequence<T> {
  /** Whether an equal item is present. A search. */
  has(item: T): boolean;
  /** The index of the first equal item, or -1. A search. */
  indexOf(item: T): number;
  /** The index of the last equal item, or -1. A search. */
  lastIndexOf(item: T): number;
  /** Whether all of `items` are present. A search for each. */
  containsAll(items: Iterable<T>): boolean;
  /** The first item, or throws `NoSuchElementError`. At most O(log n). */
  getFirst(): T;
  /** The last item, or throws `NoSuchElementError`. At most O(log n). */
  getLast(): T;
  /** The first item, or `undefined`. At most O(log n). */
  peekFirst(): T | undefined;
  /** The last item, or `undefined`. At most O(log n). */
  peekLast(): T | undefined;
  /** Visits the items in order, under the rules of a loop. O(n). */
  forEach(visit: (item: T) => void, thisArg?: unknown): void;
  /**
   * Lists, deques and views equal an array or another of their kind with equal items in order. Sets equal a set
   * with the same members, which for an `MruSet` must also be in the same order. O(n) searches at most.
   */
  equals(other: unknown): boolean;
  /** A cursor in front of `index`. O(1). */
  listIterator(index?: number): ReadonlyListIterator<T>;
  reversed(): ReadonlySequencedCollection<T>;
}

/**
 * A collection with two ends. A write that returns a boolean says whether content or order differs afterwards.
 * A call that is refused, or whose callback or iterable throws, changes nothing.
 *
 * "One edit" is O(1) at the ends and O(n) inside for array lists and deques, and O(log n) for sets and trees.
 */
export interface SequencedCollection<T> extends ReadonlySequencedCollection<T> {
  /** Adds at the collection's own place: the end, unless it is sorted or an `MruSet`. One edit. */
  add(item: T): boolean;
  /** Adds at the front; a linked set moves a present item there. One edit. */
  addFirst(item: T): boolean;
  /** Adds at the end; a linked set moves a present item there. One edit. */
  addLast(item: T): boolean;
  /** Adds each item as `add` does, in one change set. `items` may be this collection. At most one edit each. */
  addAll(items: Iterable<T>): boolean;
  /** Removes the first equal item. A search and one edit. */
  delete(item: T): boolean;
  /** Removes and returns the first item, or throws `NoSuchElementError`. One edit. */
  removeFirst(): T;
  /** Removes and returns the last item, or throws `NoSuchElementError`. One edit. */
  removeLast(): T;
  /** Removes and returns the first item, or gives `undefined`. One edit. */
  pollFirst(): T | undefined;
  /** Removes and returns the last item, or gives `undefined`. One edit. */
  pollLast(): T | undefined;
  /** Removes all items equal to one of `items`. O(m log n) on sets; else O(n + m), or O(nm) under `equals`. */
  removeAll(items: Iterable<T>): boolean;
  /** Removes all items equal to none of `items`. As `removeIf`, plus a search for each of `items` on sets. */
  retainAll(items: Iterable<T>): boolean;
  /** Removes all items that pass. O(n), plus O(log n) for each run removed. */
  removeIf(predicate: (item: T) => unknown): boolean;
  /** Removes everything. O(n). */
  clear(): boolean;
  listIterator(index?: number): CollectionIterator<T>;
  reversed(): SequencedCollection<T>;
}

export interface EqualityOptions<T> {
  /** Decides what searches find. The default is the equality of a native `Map`. */
  equals?: ((a: T, b: T) => boolean) | undefined;
}

export interface ReconcileOptions {
  /** Keeps the present object, and reports nothing, where the new one has equal content. */
  keepEqual?: boolean | undefined;
}

export interface KeyOptions<T> {
  /** Identifies an item, such as `track => track.id`. The default is the item itself. */
  key?: ((item: T) => unknown) | undefined;
}
