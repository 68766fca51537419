import type { ChangeSet } from './change.js';

/** Negative when `a` comes first, positive when `b` does, zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

/**
 * Ordered, readable and observable: all that views and adapters need.
 *
 * In costs, "a lookup" is that of `at`: O(1) on array lists and deques, O(n) inside a `LinkedList`, else O(log n).
 */
export interface Sequence<T> extends Iterable<T> {
  /** The number of items. O(1); O(log n) on a range of a tree. */
  readonly size: number;
  /**
   * Rises with every change, and a rollback restores it. An equal version means equal contents. That of a range or
   * `subList` which nothing observes also rises for edits outside it. O(1).
   */
  readonly version: number;
  /** Whether `size` is 0. */
  isEmpty(): boolean;
  /** As on arrays: negative indexes count from the end, and one outside gives `undefined`. A lookup. */
  at(index: number): T | undefined;
  /** As on arrays. A lookup plus O(items copied). */
  slice(start?: number, end?: number): T[];
  /** A new array of the items. O(n). */
  toArray(): T[];
  /** The live view in opposite order: the same object each time, whose own `reversed()` is this. O(1). */
  reversed(): Sequence<T>;
  /** Calls `listener` once after each later call or batch that changes this. Returns the function that stops it. */
  subscribe(listener: (changeSet: ChangeSet<T>) => void): () => void;
  /** The items as an array; pairs for a map. O(n). */
  toJSON(): T[];
  /** `[a, b]`, or `{a=1, b=2}` for a map. O(n). */
  toString(): string;
}
