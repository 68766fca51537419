import { SyncError } from '../api/errors.js';
import type { Client } from '../client.js';
import type { Entry } from '../rows/entry.js';
import type { Arbiter, Sender } from '../sender.js';
import { Exchange } from './exchange.js';
import { type Database, openDatabase, STORES } from './layout.js';
import type { Unsaved } from './unsaved.js';

/** Decides when this tab exchanges with the database: after each change here, and when another tab says so. */
export class Storage implements Arbiter {
  readonly #name: string;
  readonly #client: Client;
  readonly #exchange: Exchange;
  readonly #channel: (BroadcastChannel & { unref?(): void }) | undefined;
  #database: Database | undefined;
  /** The last exchange that has begun or is to begin. It gives its failure. */
  #last: Promise<SyncError | undefined> = Promise.resolve(undefined);
  #isQueued = false;
  /** Whether the next exchange must happen even with nothing to store. */
  #isForced = false;
  #claim: (() => Entry | undefined) | undefined;
  #hasFailed = false;
  #isClosed = false;

  constructor(name: string, client: Client, unsaved: Unsaved, sender: Sender) {
    this.#name = name;
    this.#client = client;
    this.#exchange = new Exchange(client, unsaved, sender);
    this.#channel = globalThis.BroadcastChannel && new BroadcastChannel(`sequenced-sync:${name}`);
    this.#channel?.addEventListener('message', () => this.exchange());
    this.#channel?.unref?.();
  }

  /** Gives the failure of an exchange that begins after this call. Calls that wait for one share it. */
  exchange(): Promise<SyncError | undefined> {
    return this.#queue(true);
  }

  /** Exchanges if there is something to store by then. */
  save(): void {
    if (!this.#exchange.isReading) this.#queue(false);
  }

  async decide(claim?: () => Entry | undefined): Promise<void> {
    this.#claim = claim;
    await this.#queue(!!claim);
  }

  async flush(): Promise<void> {
    do {
      const failure = await this.#queue(false);
      if (failure) throw failure;
    } while (this.#exchange.hasRowsLeft);
  }

  hurry(): void {
    try {
      const transaction = this.#database?.transaction(STORES, 'readwrite');
      if (!transaction) return;
      transaction.done.catch(() => {});
      this.#exchange.hurry(transaction);
      transaction.commit?.();
    } catch {
      // The page is going, and the ordinary exchange reports a failure if it stays.
    }
  }

  async close(): Promise<void> {
    await this.flush().catch(() => {});
    this.#isClosed = true;
    this.#channel?.close();
    this.#disconnect();
  }

  #disconnect(): void {
    this.#database?.close();
    this.#database = undefined;
  }

  #queue(isForced: boolean): Promise<SyncError | undefined> {
    this.#isForced ||= isForced;
    if (!this.#isQueued) {
      this.#isQueued = true;
      this.#last = this.#last.then(() => this.#run());
    }
    return this.#last;
  }

  async #run(): Promise<SyncError | undefined> {
    const exchange = this.#exchange;
    const isDue = this.#isForced || exchange.isDue;
    let claim = this.#claim;
    const claimOnce = (): Entry | undefined => {
      const given = claim;
      claim = undefined;
      return given?.();
    };
    this.#isQueued = this.#isForced = false;
    this.#claim = undefined;
    if (!isDue || this.#isClosed) return undefined;
    try {
      this.#database ??= await openDatabase(this.#name, () => this.#disconnect());
      const transaction = this.#database.transaction(STORES, 'readwrite');
      transaction.done.catch(() => {});
      if ((await exchange.run(transaction, claimOnce)) && !this.#isClosed) this.#channel?.postMessage(0);
      this.#hasFailed = false;
      if (exchange.hasRowsLeft) this.save();
      return undefined;
    } catch (cause) {
      this.#disconnect();
      exchange.shed();
      // A failure that lasts is reported once. One more try follows at once, without the rows.
      if (!this.#hasFailed) {
        this.#hasFailed = true;
        this.#client.write('connect', () => this.#client.report('storage-failed', cause));
        this.save();
      }
      claimOnce();
      return new SyncError('storage-failed', cause);
    }
  }
}
