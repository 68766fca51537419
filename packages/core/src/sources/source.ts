import { engine, type Mark, type Savepoint } from '../changes/engine.js';
import type { Change } from '../contracts/change.js';
import { ConcurrentModificationError } from '../contracts/errors.js';
import { DONE, mapSteps, type Steps } from '../structures/iterator.js';
import type { Structure } from '../structures/structure.js';
import { Feed, type Observer } from './feed.js';
import type { KeyTable } from './key-table.js';
import type { Store } from './store.js';

/** Keyed access to a set or map. A set's keys and values are its elements. */
export interface Lookup<K = unknown, V = unknown> {
  has(key: K): boolean;
  peek(key: K): V | undefined;
  delete(key: K): boolean;
  /** An empty table that tells keys apart as the collection does. */
  createTable<W>(): KeyTable<K, W>;
}

/** 0 for the keys of a map's entries, 1 for the values. */
export type Part = 0 | 1;

/** Names one question on its way up the graph, so that a view that diamonds lead to by many paths answers it once. */
export type Walk = number;

/** A source that can be edited through the positional primitives. */
export interface Writable<T> extends Source<T>, Structure<T> {
  readonly store: Store<unknown>;
}

/**
 * A node in the graph that changes flow through: a store, a mirror or a live view. The public classes are thin
 * faces of sources. Reads assume that `refresh` was called and that positions were checked.
 */
export abstract class Source<T> {
  /** The store that holds the items, unless this is computed. */
  store: Store<unknown> | undefined = undefined;
  /** Whether this runs against the order of its store. */
  flipped = false;
  /** What searches compare with; `undefined` for the equality of a native `Map`. */
  equality: ((a: T, b: T) => boolean) | undefined = undefined;
  lookup: Lookup | undefined = undefined;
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

  get observed(): boolean {
    return this.feed.observers !== undefined;
  }

  /** Differs whenever positions may have shifted. */
  get structure(): number {
    return this.feed.structure;
  }

  /** Brings the contents up to date, or throws if that is impossible. */
  refresh(_walk?: Walk): void {}

  /** Forbids (1) or allows again (-1) writes to all that this is computed from. */
  abstract lock(change: 1 | -1): void;

  /** Whether observers that were here at the savepoint hold the present contents, were they told nothing since. */
  abstract restoredBy(savepoint: Savepoint, walk?: Walk): boolean;

  toArray(): T[] {
    return this.slice(0, this.size);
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
    } catch {
      // Callers that need the present contents have refreshed already, and got the error.
    }
    if (!this.feed.observers) {
      this.connect();
      this.connectedAt = engine.clock;
      this.feed.observers = new Set();
    }
    this.feed.observers.add(observer);
  }

  unobserve(observer: Observer<T>): void {
    if (this.feed.observers?.delete(observer) && this.feed.observers.size === 0) {
      this.feed.observers = undefined;
      this.connectedAt = Infinity;
      this.disconnect();
    }
  }

  /** Passes on changes that were already made. A store does so through its gate instead. */
  publish(changes: readonly Change<T>[]): void {
    if (engine.savepoint) this.mark(engine.savepoint);
    this.feed.send(changes);
  }

  /** Whether it has been observed without a break since before the transaction's first edit. */
  protected observedSince(savepoint: Savepoint): boolean {
    return this.connectedAt <= savepoint.clock;
  }

  protected connect(): void {}

  protected disconnect(): void {}

  protected mark({ marks }: Savepoint): void {
    if (this.observed && !marks.has(this)) marks.set(this, this.createMark());
  }

  protected createMark(): Mark {
    const restoreVersion = this.feed.saveVersion();
    return { restore: (savepoint) => this.restoredBy(savepoint) && restoreVersion() };
  }
}
