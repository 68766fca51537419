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
  readonly clears: string[];
  readonly entries: Entry[];
  readonly decisions: Decision[];
}

const NOTHING: Taken = { clears: [], entries: [], decisions: [] };

/** What this tab knows and the database does not. The client adds to it, and the storage takes from it. */
export class Unsaved {
  /** The ids of the `clear` calls that the database has yet to follow, newest first. */
  clears: string[] = [];
  /** The entries that were added, changed or removed. */
  entries = new Set<Entry>();
  decisions: Decision[] = [];
  /** By collection, the keys whose server rows have changed, each with the time of its first change. */
  readonly rows = new Map<string, Map<Key, number>>();
  /** What the exchange in progress is storing. */
  #taken = NOTHING;
  #time = 0;

  get isEmpty(): boolean {
    return this.clears.length + this.entries.size + this.decisions.length + this.rows.size === 0;
  }

  /** The time in microseconds, made to rise with each call. */
  nextTime(): number {
    this.#time = Math.max(this.#time + 1, Date.now() * 1000);
    return this.#time;
  }

  addRow(name: string, key: Key): void {
    const keys = this.rows.get(name) ?? new Map<Key, number>();
    if (!keys.has(key)) this.rows.set(name, keys.set(key, this.nextTime()));
  }

  /** Gives the time of a changed row, which then counts as saved. */
  takeRow(name: string, key: Key): number | undefined {
    const keys = this.rows.get(name);
    const time = keys?.get(key);
    if (keys?.delete(key) && keys.size === 0) this.rows.delete(name);
    return time;
  }

  /** The ids of the mutations whose outcomes the database lacks. */
  decidedIds(): Set<string | undefined> {
    return new Set(this.decisions.map(({ outcome }) => outcome.id));
  }

  /** Applies the decisions to entries that other tabs made without knowing of them. */
  applyDecisionsTo(entries: Set<Entry>): void {
    if (entries.size > 0) for (const { applyTo } of this.decisions) applyTo?.(entries);
  }

  /** Has `entries` stored before all others. */
  putFirst(entries: Iterable<Entry>): void {
    this.entries = new Set([...entries, ...this.entries]);
  }

  /** All that is unsaved but the rows, with what the exchange in progress is storing. */
  uncommitted(): Taken {
    const { entries, decisions } = this.#taken;
    return {
      clears: this.clears,
      entries: [...entries, ...this.entries],
      decisions: [...decisions, ...this.decisions],
    };
  }

  /** Hands the entries and decisions to an exchange, which ends with `commit` or `putBack`. `clears` stay until then. */
  take(): Taken {
    this.#taken = this.uncommitted();
    this.entries = new Set();
    this.decisions = [];
    return this.#taken;
  }

  commit(): void {
    this.clears = this.clears.filter((id) => !this.#taken.clears.includes(id));
    this.#taken = NOTHING;
  }

  putBack(): void {
    const { entries, decisions } = this.uncommitted();
    this.entries = new Set(entries);
    this.decisions = decisions;
    this.#taken = NOTHING;
  }

  /** After a failure, keeps only what the next try must store. The rows may be what did not fit. */
  shed(decisionCount: number, isNeeded: (entry: Entry) => boolean): void {
    this.entries = new Set([...this.entries].filter(isNeeded));
    this.decisions = this.decisions.slice(-decisionCount);
    this.rows.clear();
  }

  /** Drops all but the `clears`. */
  reset(): void {
    this.#taken = { ...NOTHING, clears: this.#taken.clears };
    this.entries.clear();
    this.decisions = [];
    this.rows.clear();
  }
}
