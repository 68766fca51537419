import type { CollectionIterator, ReadonlySequencedCollection, SequencedCollection } from './collection.js';

/** The reading half of `Deque`. */
export interface ReadonlyDeque<T> extends ReadonlySequencedCollection<T> {
  forEach(visit: (item: T, index: number) => void, thisArg?: unknown): void;
  reversed(): ReadonlyDeque<T>;
}

/** A queue with two ends. */
export interface Deque<T> extends ReadonlyDeque<T>, SequencedCollection<T> {
  /** Adds at the front; false only when the deque is full. O(1) amortised. */
  offerFirst(item: T): boolean;
  /** Adds at the end; false only when the deque is full. O(1) amortised. */
  offerLast(item: T): boolean;
  /** Removes the last equal item. O(n). */
  removeLastOccurrence(item: T): boolean;
  forEach(visit: (item: T, index: number) => void, thisArg?: unknown): void;
  listIterator(index?: number): CollectionIterator<T>;
  reversed(): Deque<T>;
}
