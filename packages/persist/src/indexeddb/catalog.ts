import { Journals } from './journals.js';
import { type Connection, connect, headOf, type Reading, STORES, send } from './layout.js';
import { type Part, pendingSteps } from './parts.js';
import { readHeads } from './reading.js';

/** What the database and the journals of other pages have for a key. */
export interface Found {
  /** The head as it is stored, sound or not. */
  readonly record: unknown;
  readonly parts: readonly Part[];
}

/** What the next `refresh` must read: nothing, the heads that changed, or all heads and the journals. */
type Staleness = 'none' | 'heads' | 'all';

/** The connection to a database, and what this page last saw of its heads and journals. */
export class Catalog {
  readonly journals: Journals;
  #staleness: Staleness = 'all';
  #connection: Connection | undefined;
  #heads = new Map<string, unknown>();
  #clock = 0;

  constructor(private readonly name: string) {
    this.journals = new Journals(name, () => this.#connection);
  }

  get isStale(): boolean {
    return this.#staleness !== 'none';
  }

  invalidate(what: 'heads' | 'all'): void {
    if (this.#staleness !== 'all') this.#staleness = what;
  }

  async open(): Promise<Connection> {
    this.#connection ??= await connect(this.name, () => this.close());
    return this.#connection;
  }

  close(): void {
    this.#connection?.close();
    this.#connection = undefined;
    this.invalidate('all');
  }

  find(key: string): Found {
    return { record: this.#heads.get(key), parts: this.journals.partsOf(key) };
  }

  noteWritten(key: string, head: unknown): void {
    this.#heads.set(key, head);
  }

  /** Reads what is stale. Gives the transaction, in which the heads stay current, and the texts of damaged journals. */
  async refresh(): Promise<{ transaction: Reading; damaged: string[] }> {
    const transaction = (await this.open()).transaction(STORES);
    send(transaction.done);
    const readsAll = this.#staleness === 'all';
    this.#staleness = 'none';
    const [heads, damaged] = await Promise.all([
      readHeads(transaction, readsAll ? undefined : this.#clock),
      readsAll ? this.journals.read(transaction) : [],
    ]);
    if (readsAll) [this.#heads, this.#clock] = [new Map(), 0];
    for (const [key, record] of heads) {
      this.#heads.set(key, record);
      this.#clock = Math.max(this.#clock, headOf(record)?.clock ?? 0);
    }
    return { transaction, damaged };
  }

  trimJournals(): void {
    this.journals.trim((part) => pendingSteps(part, headOf(this.#heads.get(part.key))).length > 0);
  }
}
