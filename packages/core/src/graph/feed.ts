import type { Change } from '../contracts/change.js';

/** The demand of an observer that takes every record, and no reset. */
export const EVERY_RECORD = Infinity;
/** The demand of one that needs every position to be right, but would read a flood again. */
export const EVERY_POSITION = 2 ** 30 - 1;

/** Hears of changes as they happen. It may only take note: user code runs later, when the call is over. */
export interface Observer<T> {
  /** The source already holds the contents after `changes`. An empty list says that a broken view has recovered. */
  receive(changes: readonly Change<T>[]): void;
  /**
   * How many leading positions it looks at; by default `EVERY_RECORD`. Beyond them, a record may name a stand-in for
   * its true position. With a finite demand it may get a `reset` in place of records.
   */
  demand?(): number;
  /** The contents have changed in a way that it must read again. */
  reset?(): void;
  /** An optimistic edit of the store was confirmed or reverted. */
  settled?(): void;
  /** Whether it takes only the key or value of a map's entries, so that their identity need not last. */
  readonly takesParts?: boolean;
}

export function demandOf(observer: Observer<never>): number {
  return observer.demand?.() ?? EVERY_RECORD;
}

/** Differs whenever the version of any source may. */
export let worldVersion = 0;

export function touchWorld(): void {
  worldVersion = (worldVersion + 1) & 0x3fffffff;
}

function shiftsPositions(change: Change<unknown>): boolean {
  return change.type !== 'replace';
}

/**
 * A source's counters and observers. They live apart from the source, which has many subclasses: code that every edit
 * runs must see few shapes, or it slows down several times over once a program has used every kind of collection.
 */
export class Feed<T> {
  /** Absent while there are none. */
  observers: Set<Observer<T>> | undefined = undefined;
  /** Counts inserts, removals and changes of order. */
  shifts = 0;
  /** Counts replacements too. */
  #edits = 0;
  /** A rollback shows old versions again, but the counters never go back: a version never means two contents. */
  #alias: { shifts: number; edits: number; version: number; structure: number } | undefined = undefined;

  get version(): number {
    return this.#alias?.edits === this.#edits ? this.#alias.version : this.#edits;
  }

  /** Differs whenever positions may have shifted. */
  get structure(): number {
    return this.#alias?.shifts === this.shifts ? this.#alias.structure : this.shifts;
  }

  /** The greatest demand of its observers. */
  get demand(): number {
    let demand = 0;
    for (const observer of this.observers ?? []) demand = Math.max(demand, demandOf(observer as Observer<never>));
    return demand;
  }

  add(observer: Observer<T>): void {
    this.observers ??= new Set();
    this.observers.add(observer);
  }

  /** Says whether it was the last. */
  delete(observer: Observer<T>): boolean {
    if (!this.observers?.delete(observer) || this.observers.size > 0) return false;
    this.observers = undefined;
    return true;
  }

  count(type: Change<T>['type']): void {
    touchWorld();
    this.#edits++;
    if (type !== 'replace') this.shifts++;
  }

  /** Counts changes that were already made, and passes them on. */
  send(changes: readonly Change<T>[]): void {
    if (changes.length > 0) this.count(changes.some(shiftsPositions) ? 'move' : 'replace');
    if (this.observers) for (const observer of this.observers) observer.receive(changes);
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
      this.#alias = { shifts: this.shifts, edits: this.#edits, version, structure };
    };
  }
}
