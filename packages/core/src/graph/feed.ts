import type { Change } from '../contracts/change.js';
import { report } from '../engine/reports.js';

/** How many positions somebody reads from the front of a source, and how many from its back. */
export type Reach = readonly number[];

/** What an observer needs of its source. The defaults ask for the most: an exact record of every change. */
export interface Demand {
  /** By default all of the `size` positions. Beyond its reach, a record may name a stand-in for its position. */
  reach?(size: number): Reach;
  /** Whether it may get a `reset` in place of records. True for every observer whose reach is finite. */
  acceptsReset?(): boolean;
}

/** Hears of changes as they happen. It may only take note: user code runs later, when the call is over. */
export interface Observer<T> extends Demand {
  /** The source already holds the contents after `changes`. An empty list says that a broken view has recovered. */
  receive(changes: readonly Change<T>[]): void;
  /** The contents have changed in a way that it must read again. */
  reset?(): void;
  /** An optimistic edit of the store was confirmed or reverted. */
  settled?(): void;
  /** Whether it takes only the key or value of a map's entries, so that their identity need not last. */
  readonly takesParts?: boolean;
}

/** The demand of an observer that only wants to know that something changed. */
export const NO_RECORDS: Demand = { reach: () => [0, 0], acceptsReset: () => true };

/** Differs whenever the version of any source may. */
export let worldVersion = 0;

export function touchWorld(): void {
  worldVersion = (worldVersion + 1) & 0x3fffffff;
}

/**
 * A source's counters and observers. They live apart from the source, which has many subclasses: code that every edit
 * runs must see few shapes, or it slows down several times over once a program has used every kind of collection.
 */
export class Feed<T> {
  /** Absent while there are none. */
  observers: Set<Observer<T>> | undefined = undefined;
  /** How many of them take what comes, and keep no view up to date. */
  passiveObservers = 0;
  /** Counts inserts, removals and changes of order. */
  shifts = 0;
  /** Counts replacements too. */
  edits = 0;
  /** A rollback shows old versions again, but the counters never go back: a version never means two contents. */
  #alias: { shifts: number; edits: number; version: number; structure: number } | undefined;

  get version(): number {
    return this.#alias?.edits === this.edits ? this.#alias.version : this.edits;
  }

  /** Differs whenever positions may have shifted. */
  get structure(): number {
    return this.#alias?.shifts === this.shifts ? this.#alias.structure : this.shifts;
  }

  /** Whether every observer accepts a reset. */
  get mayReset(): boolean {
    for (const observer of this.observers ?? []) if (!observer.acceptsReset?.()) return false;
    return true;
  }

  add(observer: Observer<T>): void {
    this.observers ??= new Set();
    this.observers.add(observer);
  }

  /** Says whether only passive observers are left now. */
  delete(observer: Observer<T>): boolean {
    const { observers } = this;
    if (!observers?.delete(observer)) return false;
    if (observers.size === 0) this.observers = undefined;
    return observers.size === this.passiveObservers;
  }

  count(type: Change<T>['type']): void {
    touchWorld();
    this.edits++;
    if (type !== 'replace') this.shifts++;
  }

  /** Counts changes that were already made, and passes them on. */
  send(changes: readonly Change<T>[]): void {
    if (changes.length > 0) this.count(changes.some(({ type }) => type !== 'replace') ? 'move' : 'replace');
    if (!this.observers) return;
    for (const observer of this.observers) {
      try {
        observer.receive(changes);
      } catch (error) {
        // A comparator may throw while an observer files a key. The other observers still need the record.
        report(error);
      }
    }
  }

  /** Counts a change that has no records, and has the observers read again. */
  reset(): void {
    this.count('move');
    for (const observer of this.observers ?? []) observer.reset?.();
  }

  /** Returns the function that shows the present version again. */
  saveVersion(): () => void {
    const { version, structure } = this;
    return () => {
      this.#alias = { shifts: this.shifts, edits: this.edits, version, structure };
    };
  }
}
