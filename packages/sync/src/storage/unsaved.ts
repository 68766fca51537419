import type { Key } from '../api/maps.js';
import type { Entry } from '../rows/entry.js';
import type { Change } from '../rows/row.js';

/** How a mutation left the outbox, as the other tabs are told. Without an `id` it is only an update with renames. */
export interface Outcome {
  readonly type: 'answered' | 'refused' | 'discarded' | 'joined';
  readonly id?: string | undefined;
  /** If answered, what to take as made in a tab that never saw the mutation. */
  readonly changes?: readonly Change[];
  readonly update?: unknown;
  /** If refused, the message of the `Refusal`. */
  readonly reason?: string;
}

export interface Decision {
  readonly outcome: Outcome;
  /** Applies it to the entries that other tabs stored before they could know of it. */
  readonly applyTo?: (entries: Set<Entry>) => void;
}

interface Taken {
  readonly entries: Iterable<Entry>;
  readonly decisions: Decision[];
}

/** What this tab knows and the database does not. The client adds to it, and the storage takes from it. */
export class Unsaved {
  /** How many calls of `clear` the database has yet to follow. */
  clears = 0;
  /** The entries that were added, changed or removed. */
  entries = new Set<Entry>();
  decisions: Decision[] = [];
  /** By collection, the keys whose server rows have changed, each with the time of its first change. */
  readonly rows = new Map<string, Map<Key, number>>();
  #time = 0;

  get isEmpty(): boolean {
    return this.clears + this.entries.size + this.decisions.length + this.rows.size === 0;
  }

  addRow(name: string, key: Key): void {
    const keys = this.rows.get(name) ?? new Map<Key, number>();
    this.#time = Math.max(this.#time + 1, Date.now() * 1000);
    if (!keys.has(key)) this.rows.set(name, keys.set(key, this.#time));
  }

  /** Hands the entries and decisions to an exchange. `clears` counts until that commits. */
  take(): Taken & { clears: number } {
    const { clears, entries, decisions } = this;
    this.entries = new Set();
    this.decisions = [];
    return { clears, entries, decisions };
  }

  putBack({ entries, decisions }: Taken): void {
    this.entries = new Set([...entries, ...this.entries]);
    this.decisions = [...decisions, ...this.decisions];
  }

  /** After a failure, keeps only what the next try must store. The rows may be what did not fit. */
  shed(decisionCount: number, isNeeded: (entry: Entry) => boolean): void {
    this.entries = new Set([...this.entries].filter(isNeeded));
    this.decisions = this.decisions.slice(-decisionCount);
    this.rows.clear();
  }

  reset(): void {
    this.entries.clear();
    this.decisions = [];
    this.rows.clear();
  }
}
