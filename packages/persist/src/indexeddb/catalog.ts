import type { Header } from '../format/header.js';
import type { Connection } from './connection.js';
import { Journals } from './journals.js';
import { type Head, headOf, type Reading, type Stamp, stampOf } from './layout.js';
import { type Part, pendingSteps } from './parts.js';
import { readHeads } from './reading.js';
import { Tombstones } from './tombstones.js';
import { erase, wipe } from './writing.js';

/** What the database and the journals of other pages have for a key. */
export interface Found {
  readonly stamp: Stamp;
  /** The head as it is stored, sound or not. None if a tombstone voids it. */
  readonly record: unknown;
  /** The time of the latest `clear`, or 0. */
  readonly cleared: number;
  readonly parts: readonly Part[];
}

/** Whether `part` has a step that is neither stored nor void. */
export function isPending(part: Part, { record, cleared }: Omit<Found, 'parts'>): boolean {
  return part.cleared >= cleared && pendingSteps(part, headOf(record)).length > 0;
}

/** What the next `refresh` must read: nothing, the heads that changed, or all heads, journals and tombstones. */
type Staleness = 'none' | 'heads' | 'all';

/** What this page last saw of the heads, journals and tombstones of a database. */
export class Catalog {
  readonly journals: Journals;
  readonly tombstones: Tombstones;
  #staleness: Staleness = 'all';
  #heads = new Map<string, unknown>();
  #clock = 0;

  constructor(
    name: string,
    readonly connection: Connection,
  ) {
    this.journals = new Journals(name, connection);
    this.tombstones = new Tombstones(name);
  }

  get isStale(): boolean {
    return this.#staleness !== 'none';
  }

  invalidate(what: 'heads' | 'all'): void {
    if (this.#staleness !== 'all') this.#staleness = what;
  }

  /** After a failure, neither the connection nor what was read through it is trusted. */
  reset(): void {
    this.connection.close();
    this.invalidate('all');
  }

  find(key: string): Found {
    const [record, noted, tombstone] = [this.#heads.get(key), this.#clearedOf(key), this.tombstones.timeOf(key)];
    return {
      stamp: stampOf(record),
      record: tombstone > noted ? undefined : record,
      cleared: Math.max(noted, tombstone),
      parts: this.journals.partsOf(key),
    };
  }

  /** Whether the key still has records that a tombstone voids. */
  isVoid(key: string): boolean {
    return this.#heads.get(key) !== undefined && this.tombstones.timeOf(key) > this.#clearedOf(key);
  }

  noteWritten(key: string, head: Head | undefined): void {
    this.#heads.set(key, head);
  }

  /** Reads what is stale. The heads stay current during `transaction`. Gives the texts of damaged journals. */
  async refresh(transaction: Reading): Promise<string[]> {
    const readsAll = this.#staleness === 'all';
    this.#staleness = 'none';
    const [heads, damaged] = await Promise.all([
      readHeads(transaction, readsAll ? undefined : this.#clock),
      readsAll ? this.journals.read(transaction) : [],
    ]);
    if (readsAll) {
      [this.#heads, this.#clock] = [new Map(), 0];
      this.tombstones.read();
    }
    for (const [key, record] of heads) {
      this.#heads.set(key, record);
      this.#clock = Math.max(this.#clock, headOf(record)?.clock ?? 0);
    }
    return damaged;
  }

  /**
   * Carries out the `clear` of that `time`, and gives the new head if it wrote one. Where the database has no room for a
   * head, only the tombstone is left, which `announce` passes on.
   */
  async clear(key: string, header: Header, time: number, announce: (time: number) => void): Promise<Head | undefined> {
    const write = (): Promise<Head | undefined> => wipe(this.connection, key, header, time);
    const head = await write().catch(async () => {
      // The news comes first, or another tab could find the key gone and store its items again.
      announce(time);
      await erase(this.connection, key, time);
      return write().catch(() => undefined);
    });
    this.noteWritten(key, head);
    this.invalidate('all');
    return head;
  }

  /** Removes what the database has made needless from the journals and tombstones. */
  trim(): void {
    this.journals.trim((part) => isPending(part, this.find(part.key)));
    this.tombstones.trim((key) => this.#clearedOf(key));
  }

  #clearedOf(key: string): number {
    return headOf(this.#heads.get(key))?.cleared ?? 0;
  }
}
