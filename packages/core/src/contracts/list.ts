import type {
  CollectionIterator,
  KeyOptions,
  ReadonlySequencedCollection,
  ReconcileOptions,
  SequencedCollection,
} from './collection.js';
import type { Comparator } from './sequence.js';

/** The cursor of a writable list. On a `LinkedList` its edits are O(1). */
export interface ListIterator<T> extends CollectionIterator<T> {
  /** Replaces the item last stepped over, or throws `IllegalStateError`. A lookup. */
  set(item: T): void;
  /** Inserts in front of the cursor. One edit. */
  add(item: T): void;
}

/** The reading half of `List`. An index that is no integer within bounds is a `RangeError`. */
export interface ReadonlyList<T> extends ReadonlySequencedCollection<T> {
  /** The item at `index`. A lookup. */
  get(index: number): T;
  /** The last item, or throws `NoSuchElementError`. A lookup at the end. */
  top(): T;
  /** The item `depth` places below the top; a `RangeError` when there is none. A lookup. */
  peek(depth: number): T;
  /** Compares item by item, in natural order by default; a prefix comes first. O(n). */
  compareTo(other: Iterable<T>, comparator?: Comparator<T>): number;
  /** The live view of `[from, to)`. A structural edit made around it makes it throw on every use. O(1). */
  subList(from: number, to: number): ReadonlyList<T>;
  forEach(visit: (item: T, index: number) => void, thisArg?: unknown): void;
  reversed(): ReadonlyList<T>;
}

/** A collection with positional writes, and a stack at its last end. */
export interface List<T> extends ReadonlyList<T>, SequencedCollection<T> {
  /** Replaces the item at `index` and returns the old one. A lookup. */
  set(index: number, item: T): T;
  /** Inserts so that the item ends at `index`. One edit. */
  insert(index: number, item: T): void;
  /** Inserts `items` at `index`, as one record. One edit plus O(items). */
  insertAll(index: number, items: Iterable<T>): boolean;
  /** Removes and returns the item at `index`. One edit. */
  removeAt(index: number): T;
  /** Removes `[from, to)`, as one record. One edit plus O(items). */
  removeRange(from: number, to: number): boolean;
  /** Moves an item so that it ends at `to`. One edit, after a scan of the identical items that it passes first. */
  move(from: number, to: number): boolean;
  /** Sorts stably, in natural order by default, as one `reorder`. O(n log n). */
  sort(comparator?: Comparator<T>): boolean;
  /** Replaces each item with `replace(item)`. O(n). */
  replaceAll(replace: (item: T) => T): boolean;
  /**
   * Makes the list equal to `items` with the fewest moves; a new item with an old key is a `replace`.
   * O(n log n); many differences among many duplicates may take extra moves. With the `equals` option and no `key`,
   * items that moved are found in O(n) each.
   */
  reconcile(items: Iterable<T>, options?: KeyOptions<T> & ReconcileOptions): boolean;
  /** Adds on top of the stack, which is the last end. One edit. */
  push(item: T): void;
  /** Removes and returns the last item, or throws `NoSuchElementError`. One edit. */
  pop(): T;
  subList(from: number, to: number): List<T>;
  forEach(visit: (item: T, index: number) => void, thisArg?: unknown): void;
  listIterator(index?: number): ListIterator<T>;
  reversed(): List<T>;
}
