import { type Database, openDatabase, STORES, type Transaction } from './layout.js';

/** Owns the connection to the database, and the one transaction that this tab has on it. */
export class Transactions {
  readonly #name: string;
  #database: Database | undefined;
  #current: Transaction | undefined;
  #interrupted: Transaction | undefined;
  /** While the page is frozen, transactions wait for this. `#resume` resolves it. */
  #resumed: Promise<void> | undefined;
  #resume: (() => void) | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  /** Runs `body` on all stores, and again if it is interrupted. After a failure, the next call connects anew. */
  async run<R>(body: (transaction: Transaction) => Promise<R>): Promise<R> {
    for (;;) {
      this.#database ??= await openDatabase(this.#name, () => this.disconnect());
      if (this.#resumed) {
        await this.#resumed;
        continue;
      }
      try {
        this.#current = this.#database.transaction(STORES, 'readwrite');
        this.#current.done.catch(() => {});
        return await body(this.#current);
      } catch (cause) {
        if (this.#current && this.#current === this.#interrupted) continue;
        this.disconnect();
        throw cause;
      } finally {
        this.#current = this.#interrupted = undefined;
      }
    }
  }

  /** Aborts the transaction in progress, unless it is committing. Gives the database, if it is open. */
  interrupt(): Database | undefined {
    try {
      this.#current?.abort();
      this.#interrupted = this.#current;
    } catch {}
    return this.#database;
  }

  /** A frozen page must hold no transaction, since all other tabs would wait for it. */
  freeze(): void {
    this.interrupt();
    this.#resumed ??= new Promise((resolve) => {
      this.#resume = resolve;
    });
  }

  resume(): void {
    this.#resumed = undefined;
    this.#resume?.();
  }

  disconnect(): void {
    this.#database?.close();
    this.#database = undefined;
  }
}
