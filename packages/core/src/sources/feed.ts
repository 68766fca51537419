import type { Change } from '../contracts/change.js';

/** Hears of changes as they happen. It may only take note: user code runs later, when the call is over. */
export interface Observer<T> {
  /** The source already holds the contents after `changes`. An empty list says that a broken view has recovered. */
  receive(changes: readonly Change<T>[]): void;
  /** Offered by one that would rather read the source again than work through a flood of records. */
  readonly invalidate?: (() => void) | undefined;
}

function shiftsPositions(change: Change<unknown>): boolean {
  return change.type !== 'replace';
}

/**
 * A source's counters and observers. They live apart from the source, which has many subclasses: code that every edit
 * runs must see few shapes, or it slows down several times over once a program has used every kind of collection.
 */
export class Feed<T> {
  observers: Set<Observer<T>> | undefined = undefined;
  /** Counts inserts, removals and changes of order. */
  edits = 0;
  replacements = 0;
  /** A rollback shows old versions again, but the counters never go back: a version never means two contents. */
  private alias: { edits: number; replacements: number; version: number; structure: number } | undefined = undefined;

  get version(): number {
    const { alias, edits, replacements } = this;
    return alias?.edits === edits && alias.replacements === replacements ? alias.version : edits + replacements;
  }

  /** Differs whenever positions may have shifted. */
  get structure(): number {
    return this.alias?.edits === this.edits ? this.alias.structure : this.edits;
  }

  count(type: Change<T>['type']): void {
    if (type === 'replace') this.replacements++;
    else this.edits++;
  }

  /** Counts changes that were already made, and passes them on. */
  send(changes: readonly Change<T>[]): void {
    if (changes.length > 0) this.count(changes.find(shiftsPositions)?.type ?? 'replace');
    if (this.observers) for (const observer of this.observers) observer.receive(changes);
  }

  /** Returns the function that shows the present version again. */
  saveVersion(): () => void {
    const { version, structure } = this;
    return () => {
      this.alias = { edits: this.edits, replacements: this.replacements, version, structure };
    };
  }
}
