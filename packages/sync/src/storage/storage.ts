import { LinkedHashMap } from '@sequenced/core';
import { SyncError } from '../api/errors.js';
import type { Mutation } from '../api/mutation.js';
import type { Client } from '../client.js';
import { newId } from '../outbox/id.js';
import type { Entry } from '../rows/entry.js';
import type { Row, RowName } from '../rows/row.js';
import type { Arbiter, Sender } from '../sender.js';
import { Load } from '../updates/notes.js';
import { Journal } from './journal.js';
import { KEPT_OUTCOMES, type Transaction } from './layout.js';
import { Progress } from './progress.js';
import { applyNews, fetchNews } from './read.js';
import { recallServerRows, rememberServerRows } from './reconnect.js';
import { followClears, recoverMutations } from './recover.js';
import type { Tab } from './tab.js';
import { Transactions } from './transactions.js';
import type { Unsaved } from './unsaved.js';
import { storeJournal, writeUnsaved } from './write.js';

type Claim = () => Entry | undefined;

/** By database, the last save of the connection that this page disposed last. */
const lastSaves = new Map<string, Promise<void>>();

/**
 * Keeps a tab and its database in step, by exchanges. An exchange is one transaction that applies all that other tabs
 * have stored, and then stores what this tab did. Transactions take turns, so all tabs see one order of mutations and
 * outcomes, and nothing is written on old knowledge. A message between tabs says only that there is something to read.
 */
export class Storage implements Arbiter, Tab {
  progress = new Progress();
  readonly recalled: RowName[] = [];
  readonly #name: string;
  readonly #channel: (BroadcastChannel & { unref?(): void }) | undefined;
  readonly #transactions: Transactions;
  readonly #journal: Journal;
  /** Notes what is received before the stored rows have been read. */
  readonly #firstLoad = new Load();
  /** The last exchange that has begun or is to begin. It gives its failure. */
  #last: Promise<SyncError | undefined>;
  /** The exchange that has not begun. Unless it `mustRead`, it is left out if there is nothing to store by then. */
  #next: { mustRead?: boolean; claim?: Claim | undefined } | undefined;
  /** What changes while an exchange reads is stored by that one. Starting another would repeat a failure without end. */
  #isReading = false;
  #isLeaving = false;
  #hasFailed = false;
  #isClosed = false;

  constructor(
    name: string,
    readonly client: Client,
    readonly sender: Sender,
    readonly unsaved: Unsaved,
  ) {
    this.#name = name;
    this.#transactions = new Transactions(name);
    this.#journal = new Journal(name);
    client.loads.push(this.#firstLoad);
    for (const table of client.tables.values()) {
      for (const key of table.map.keys()) unsaved.addRow(table.name, key);
      for (const key of recallServerRows(table, name, unsaved)) this.recalled.push({ collection: table.name, key });
    }
    this.#last = Promise.resolve(this.recalled.length > 0 && lastSaves.get(name)).then(() => undefined);
    this.#channel = globalThis.BroadcastChannel && new BroadcastChannel(`sequenced-sync:${name}`);
    this.#channel?.addEventListener('message', () => this.exchange(true));
    this.#channel?.unref?.();
  }

  /** Gives the failure of an exchange that begins after this call. Calls that wait for one share it. */
  exchange(mustRead?: boolean, claim?: Claim): Promise<SyncError | undefined> {
    if (!this.#next) {
      this.#next = {};
      this.#last = this.#last.then(() => this.#run());
    }
    if (mustRead) this.#next.mustRead = true;
    this.#next.claim ??= claim;
    return this.#last;
  }

  /** Stores what has changed. */
  save(): void {
    if (this.#isReading) return;
    if (this.#isLeaving) this.leave();
    this.exchange();
  }

  async flush(): Promise<void> {
    do {
      const failure = await this.exchange();
      if (failure) throw failure;
    } while (this.unsaved.rows.size > 0 && !this.#isClosed);
    const unstored = this.client.outbox.entries().find((entry) => entry.isUnstorable);
    if (unstored)
      throw new SyncError('storage-failed', 'a mutation cannot be cloned', unstored.status.mutation as Mutation);
  }

  /** For a page that may run no further task. Until `resume`, all that is unsaved goes to the journal at once. */
  leave(): void {
    this.#isLeaving = true;
    const records = this.#journal.write(this);
    if (records.length === 0) return;
    // The last resort, which a browser may drop. The exchange in progress would never end, and hold this one up.
    const database = this.#transactions.interrupt();
    if (database) storeJournal(this, database, records);
    this.#channel?.postMessage(0);
  }

  freeze(): void {
    this.#transactions.freeze();
    this.leave();
  }

  resume(): void {
    if (!this.#isLeaving) return;
    this.#isLeaving = false;
    this.#transactions.resume();
    this.exchange(true);
  }

  /** Hears that a closing page has left a journal. */
  onStorageEvent({ key, newValue }: StorageEvent): void {
    if (newValue && key?.startsWith(this.#journal.prefix)) this.exchange(true);
  }

  close(): Promise<void> {
    for (const table of this.client.tables.values()) {
      rememberServerRows(table, this.#name);
      // The last save goes on with copies of the rows that it needs.
      const keys = [...(this.unsaved.rows.get(table.name)?.keys() ?? [])].filter((key) => table.map.has(key));
      table.map = new LinkedHashMap(keys.map((key) => [key, table.map.peek(key) as Row]));
    }
    const lastSave = this.#saveAndDisconnect();
    lastSaves.set(this.#name, lastSave);
    return lastSave;
  }

  async #saveAndDisconnect(): Promise<void> {
    await this.flush().catch(() => {});
    this.#isClosed = true;
    await this.#last;
    this.#channel?.close();
    this.#transactions.disconnect();
  }

  async #run(): Promise<SyncError | undefined> {
    const { sender, unsaved } = this;
    const { mustRead, claim } = this.#next ?? {};
    this.#next = undefined;
    const isDue = mustRead || !unsaved.isEmpty || sender.lease?.token !== this.progress.state?.lease?.token;
    return isDue && !this.#isClosed ? this.#exchangeNow(claim) : undefined;
  }

  async #exchangeNow(claim: Claim | undefined): Promise<SyncError | undefined> {
    const { client, unsaved } = this;
    const claimOnce: Claim = () => {
      const entry = claim?.();
      claim = undefined;
      return entry;
    };
    try {
      const isNews = await this.#transactions.run((transaction) => this.#transact(transaction, claimOnce));
      if (isNews) this.#channel?.postMessage(0);
      if (unsaved.rows.size > 0) this.exchange();
      this.#hasFailed = false;
      return undefined;
    } catch (cause) {
      this.#endFirstLoad();
      unsaved.shed(KEPT_OUTCOMES, (entry) => client.outbox.has(entry) || !!this.progress.positionOf(entry));
      // A failure that lasts is reported once. As each write does, the report starts an exchange, now without the rows.
      if (!this.#hasFailed) client.write('connect', () => client.report('storage-failed', cause));
      this.#hasFailed = true;
      claimOnce();
      return new SyncError('storage-failed', cause);
    }
  }

  async #transact(transaction: Transaction, claim: Claim): Promise<boolean> {
    const { client, unsaved } = this;
    const [states, journal] = [transaction.objectStore('state'), transaction.objectStore('journal')];
    const [stored, inDatabase] = await Promise.all([states.get(0), journal.getAll()]);
    const state = stored ?? { id: newId(), clears: [], outcomes: 0 };
    if (!stored) await states.put(state, 0);
    if (this.progress.state && this.progress.state.id !== state.id) {
      // The database was deleted, and this is a new one.
      this.progress = new Progress();
      unsaved.putFirst(client.outbox.entries());
    }
    const records = this.#journal.read(inDatabase, (cause) => client.report('storage-failed', cause));
    const [news, outcomes] = await Promise.all([
      fetchNews(transaction, this.progress, state),
      records.length > 0 ? transaction.objectStore('outcomes').getAll() : [],
      inDatabase.length > 0 && journal.clear(),
    ]);
    let obsolete: number[] = [];
    this.#isReading = true;
    client.write('connect', () => {
      const load = this.#endFirstLoad() ?? new Load();
      followClears(this, state, records);
      if (unsaved.clears.length === 0) obsolete = applyNews(this, state, news, load);
      this.progress.state = state;
      if (records.length > 0) recoverMutations(this, records, outcomes);
    });
    this.#isReading = false;
    const isNews = await writeUnsaved(this, transaction, state, obsolete, claim);
    this.#journal.remove(records);
    return isNews;
  }

  #endFirstLoad(): Load | undefined {
    const { loads } = this.client;
    return loads[0] === this.#firstLoad ? loads.shift() : undefined;
  }
}
