import { engine, type Mark, type Savepoint } from '../changes/engine.js';
import type { Change } from '../contracts/change.js';
import { ConcurrentModificationError } from '../contracts/errors.js';
import { DONE, mapSteps, type Steps } from '../structures/iterator.js';
import type { Structure } from '../structures/structure.js';
import type { Store } from './store.js';

/** Hears of changes as they happen. It may only take note: user code runs later, when the call is over. */
export interface Observer<T> {
  /** The source already holds the contents after `changes`. An empty list says that a broken view has recovered. */
  receive(changes: readonly Change<T>[]): void;
}

/** The part of `Map` that is needed to file things under a collection's keys. */
export interface KeyTable<K, W> {
  get(key: K): W | undefined;
  set(key: K, value: W): void;
  delete(key: K): void;
}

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

/** A source that can be edited through the positional primitives. */
export interface Writable<T> extends Source<T>, Structure<T> {
  readonly store: Store<unknown>;
}

/**
 * A node in the graph that changes flow through: a store, a mirror or a live view. The public classes are thin
 * faces of sources. Reads assume that `refresh` was called and that positions were checked.
 */
export abstract class Source<T> {
  observers: Set<Observer<T>> | undefined = undefined;
  /** Counts inserts, removals and changes of order. */
  edits = 0;
  replacements = 0;
  /** A rollback shows old versions again, but the counters never go back: a version never means two contents. */
  private alias: { edits: number; replacements: number; version: number; structure: number } | undefined = undefined;
  /** The store that holds the items, unless this is computed. */
  store: Store<unknown> | undefined = undefined;
  /** Whether this runs against the order of its store. */
  flipped = false;
  /** What searches compare with; `undefined` for the equality of a native `Map`. */
  equality: ((a: T, b: T) => boolean) | undefined = undefined;
  lookup: Lookup | undefined = undefined;

  abstract get size(): number;
  abstract get(index: number): T;
  abstract slice(from: number, to: number): T[];

  get readOnly(): boolean {
    return true;
  }

  get version(): number {
    const { alias, edits, replacements } = this;
    return alias?.edits === edits && alias.replacements === replacements ? alias.version : edits + replacements;
  }

  /** Differs whenever positions may have shifted. */
  get structure(): number {
    return this.alias?.edits === this.edits ? this.alias.structure : this.edits;
  }

  /** Brings the contents up to date, or throws if that is impossible. */
  refresh(): void {}

  /** Forbids (1) or allows again (-1) writes to all that this is computed from. */
  abstract lock(change: 1 | -1): void;

  /** Whether observers that were here at the savepoint hold the present contents, were they told nothing since. */
  abstract restoredBy(savepoint: Savepoint): boolean;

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

  /** The observer gets exactly the changes made from now on. */
  observe(observer: Observer<T>): void {
    this.refresh();
    if (!this.observers) {
      this.connect();
      this.observers = new Set();
    }
    this.observers.add(observer);
  }

  unobserve(observer: Observer<T>): void {
    if (this.observers?.delete(observer) && this.observers.size === 0) {
      this.observers = undefined;
      this.disconnect();
    }
  }

  /** Counts changes that were already made, and passes them on. */
  publish(changes: readonly Change<T>[]): void {
    if (engine.savepoint) this.mark(engine.savepoint);
    for (const { type } of changes) this.count(type);
    if (this.observers) for (const observer of this.observers) observer.receive(changes);
  }

  count(type: Change<T>['type']): void {
    if (type === 'replace') this.replacements++;
    else this.edits++;
  }

  protected connect(): void {}

  protected disconnect(): void {}

  protected mark({ marks }: Savepoint): void {
    if (this.observers && !marks.has(this)) marks.set(this, this.createMark());
  }

  protected createMark(): Mark {
    const restoreVersion = this.saveVersion();
    return { restore: (savepoint) => this.restoredBy(savepoint) && restoreVersion() };
  }

  protected saveVersion(): () => void {
    const { version, structure } = this;
    return () => {
      this.alias = { edits: this.edits, replacements: this.replacements, version, structure };
    };
  }
}
