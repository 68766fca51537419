import type { Change } from '../contracts/change.js';
import { ConcurrentModificationError } from '../contracts/errors.js';
import type { Comparator } from '../contracts/sequence.js';
import { editClock, type Mark, type Savepoint, savepoint } from '../engine/journal.js';
import { DONE, mapSteps, type Steps } from '../structures/iterator.js';
import { type Demand, Feed, type Observer } from './feed.js';
import type { KeyTable } from './key-table.js';

/** Keyed access to a set or map. A set's keys and values are its elements. */
export interface Lookup<K = unknown, V = unknown> {
  has(key: K): boolean;
  peek(key: K): V | undefined;
  delete(key: K): boolean;
  /** In a linked collection, the key that it files an item or key under. */
  readonly identify?: (key: K) => unknown;
  /** In a sorted collection, the order of its store. */
  readonly compare?: Comparator<K>;
  /** In a range of a sorted collection, whether a key lies inside. */
  covers?(key: K): boolean;
  /** An empty table that tells keys apart as the collection does. */
  createTable<W>(): KeyTable<K, W>;
}

/** 0 for the keys of a map's entries, 1 for the values. */
export type Part = 0 | 1;

/** Names one question on its way up the graph, so that a view that diamonds lead to by many paths answers it once. */
export type Walk = number;

/**
 * A node in the graph that changes flow through: a store, a mirror or a live view. Each public class is a thin
 * wrapper of one. Reads assume that `refresh` was called and that positions were checked.
 */
export abstract class Source<T> {
  /** Whether this runs against the order of its store. */
  flipped = false;
  /** What searches compare with; `undefined` for the equality of a native `Map`. */
  equality: ((a: T, b: T) => boolean) | undefined = undefined;
  lookup: Lookup | undefined = undefined;
  /** The first public class that wrapped it, for `describe`. */
  wrapperClass: { prototype: object } | undefined = undefined;
  /** Not a `#` field, which is slower to read in code that many classes share. */
  private connectedAt = Infinity;

  constructor(readonly feed = new Feed<T>()) {}

  abstract get size(): number;
  abstract get(index: number): T;
  abstract slice(from: number, to: number): T[];

  get readOnly(): boolean {
    return true;
  }

  get version(): number {
    return this.feed.version;
  }

  /** Whether it has an observer that is not passive. */
  get observed(): boolean {
    return this.connectedAt < Infinity;
  }

  /** Differs whenever positions may have shifted. */
  get structure(): number {
    return this.feed.structure;
  }

  /**
   * Brings the contents up to date, or throws if that is impossible. A caller that is about to read a range may name
   * it, as for an array's `slice`, so that a lazy view needs one pass and not two.
   */
  refresh(_walk?: Walk, _start?: number, _end?: number): void {}

  /** Does now whatever a lazy view has put off within the reach of `demand`, which may see it in reverse. */
  prepare(_demand: Demand, _isReversed?: boolean): void {}

  /** Adds its feed, and the feeds and rules of all that it is computed from. */
  collectUpstream(found: Set<unknown>): void {
    found.add(this.feed);
  }

  /** Offered by a source that can test its items faster than in their order: the positions of those that pass. */
  positionsWhere?(passes: (item: T) => unknown): number[];

  /**
   * Offered by a sorted view: the same order, of one holder for each item. `hold` gets the view's unsorted input and
   * gives the holders. See `views/mapped/map-before-sort.ts`.
   */
  sortHolders?<H>(hold: (input: Source<T>) => Source<H>, itemOf: (holder: H) => T): Source<H>;

  /** Whether observers that were here at the savepoint hold the present contents, were they told nothing since. */
  abstract restoredBy(since: Savepoint, walk?: Walk): boolean;

  toArray(): T[] {
    return this.slice(0, this.size);
  }

  /** As `toArray`, for a caller that neither changes the result nor keeps it over an edit. It may spare the copy. */
  read(): readonly T[] {
    return this.toArray();
  }

  /** The position of a key in a set or map, or -1. */
  indexOfKey(_key: unknown): number {
    return -1;
  }

  steps(backward: boolean): Steps<T> {
    const { structure } = this;
    let visited = 0;
    return () => {
      this.refresh();
      if (this.structure !== structure) throw new ConcurrentModificationError('next: items shifted during a loop');
      const { size } = this;
      return visited < size ? this.get(backward ? size - ++visited : visited++) : DONE;
    };
  }

  /** Keys or values alone. Maps read them without making entries. */
  partSteps(part: Part, backward: boolean): Steps<unknown> {
    return mapSteps(this.steps(backward), (entry) => (entry as unknown[])[part]);
  }

  partSlice(part: Part, from: number, to: number): unknown[] {
    return this.slice(from, to).map((entry) => (entry as unknown[])[part]);
  }

  /** The observer gets exactly the changes made from now on. A broken view tells it of the recovery. */
  observe(observer: Observer<T>): void {
    try {
      this.refresh();
      this.prepare(observer);
    } catch {
      // Callers that need the present contents have refreshed already, and got the error.
    }
    if (!this.observed) {
      this.connect();
      this.connectedAt = editClock;
    }
    this.feed.add(observer);
  }

  unobserve(observer: Observer<T>): void {
    if (!this.feed.delete(observer)) return;
    this.connectedAt = Infinity;
    this.disconnect();
  }

  /** Passes on changes that were already made. A store does so through its gate instead. */
  publish(changes: readonly Change<T>[]): void {
    this.mark();
    this.feed.send(changes);
  }

  /** Passes on a change without its records. Every observer must accept a reset. */
  publishReset(): void {
    this.mark();
    this.feed.reset();
  }

  /** Whether it has been observed without a break since before the transaction's first edit. */
  observedSince(since: Savepoint): boolean {
    return this.connectedAt <= since.clock;
  }

  protected connect(): void {}

  protected disconnect(): void {}

  /** Notes what a rollback must restore, before the first change inside a transaction. */
  protected mark(): void {
    if (savepoint && this.observed && !savepoint.marks.has(this)) savepoint.marks.set(this, this.createMark());
  }

  protected createMark(): Mark {
    const restoreVersion = this.feed.saveVersion();
    return { restore: (since) => this.restoredBy(since) && restoreVersion() };
  }
}
