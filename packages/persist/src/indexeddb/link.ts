import { Journals } from './journals.js';
import { type Connection, connect, headOf, type Reading, STORES, send } from './layout.js';
import { pendingSteps } from './parts.js';
import { readHeads } from './reading.js';
import type { Found } from './stored-key.js';

/** The connection to a database, and what this page last saw of its heads and journals. */
export class Link {
  readonly journals: Journals;
  /** Whether others may have written since the heads were read. */
  isStale = true;
  /** Whether to read all heads and the journals, not just the heads that changed. */
  mustLook = true;
  #connection: Connection | undefined;
  #heads = new Map<string, unknown>();
  #clock = 0;

  constructor(readonly name: string) {
    this.journals = new Journals(name, () => this.#connection);
  }

  async open(): Promise<Connection> {
    this.#connection ??= await connect(this.name, () => this.close());
    return this.#connection;
  }

  close(): void {
    this.#connection?.close();
    this.#connection = undefined;
    this.mustLook = true;
  }

  found(key: string): Found {
    return { record: this.#heads.get(key), parts: this.journals.partsOf(key) };
  }

  note(key: string, head: unknown): void {
    this.#heads.set(key, head);
  }

  /** Brings the heads up to date. It gives the transaction, in which they stay so, and the texts of damaged journals. */
  async refresh(): Promise<{ transaction: Reading; damaged: string[] }> {
    const transaction = (await this.open()).transaction(STORES);
    send(transaction.done);
    const looks = this.mustLook;
    this.isStale = this.mustLook = false;
    const [heads, damaged] = await Promise.all([
      readHeads(transaction, looks ? undefined : this.#clock),
      looks ? this.journals.read(transaction) : [],
    ]);
    if (looks) [this.#heads, this.#clock] = [new Map(), 0];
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
