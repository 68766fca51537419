import type { Client } from '../client.js';
import { newId } from '../outbox/id.js';
import { join } from '../outbox/join.js';
import type { Lease } from '../outbox/lease.js';
import { idOf } from '../outbox/outbox.js';
import { invalidate } from '../outbox/take-back.js';
import { drop, follow, share } from '../outcomes.js';
import type { AnyMutation, Entry } from '../rows/entry.js';
import type { Sender } from '../sender.js';
import { Load } from '../updates/notes.js';
import { applyCache, writeCache } from './cache.js';
import { KEPT_OUTCOMES, STORES, type State, type StoredMutation, type StoredRow, type Transaction } from './layout.js';
import type { Outcome, Unsaved } from './unsaved.js';

/** A large reply is written in pieces, so that an edit never waits long for its turn. */
const ROWS_AT_ONCE = 1000;

/**
 * One transaction that first applies all that other tabs have stored, and then stores what this tab did. Transactions
 * take turns, so all tabs see one order of mutations and outcomes, and nothing is written on old knowledge.
 */
export class Exchange {
  /** While what was read is applied. What changes then is stored by the same transaction. */
  isReading = false;
  readonly #client: Client;
  readonly #unsaved: Unsaved;
  readonly #sender: Sender;
  /** The state as this tab last read or wrote it. */
  #known: State | undefined;
  /** The highest key of the outbox that this tab has read or written. */
  #position = 0;
  #positions = new WeakMap<Entry, number>();
  /** Notes what is received before the stored rows have been read. */
  readonly #firstLoad = new Load();

  constructor(client: Client, unsaved: Unsaved, sender: Sender) {
    this.#client = client;
    this.#unsaved = unsaved;
    this.#sender = sender;
    client.loads.push(this.#firstLoad);
  }

  get isDue(): boolean {
    return !this.#unsaved.isEmpty || this.#sender.lease?.token !== this.#known?.lease?.token;
  }

  get hasRowsLeft(): boolean {
    return this.#unsaved.rows.size > 0;
  }

  /** Resolves after the commit, and says whether other tabs have something to read. */
  async run(transaction: Transaction, claim: () => Entry | undefined): Promise<boolean> {
    let state = await transaction.objectStore('state').get(0);
    if (!state) {
      state = { id: newId(), clears: 0, outcomes: 0 };
      await transaction.objectStore('state').put(state, 0);
    }
    if (this.#known && this.#known.id !== state.id) this.#startOver();
    const known = this.#known;
    const isBehind = !known || state.outcomes - known.outcomes > KEPT_OUTCOMES;
    const [mutations, outcomes, rows] = await Promise.all([
      transaction.objectStore('outbox').getAll(IDBKeyRange.lowerBound(isBehind ? 0 : this.#position, true)),
      isBehind ? [] : transaction.objectStore('outcomes').getAll(IDBKeyRange.lowerBound(known.outcomes, true)),
      isBehind ? transaction.objectStore('rows').getAll() : undefined,
    ]);
    const obsolete: number[] = [];
    this.isReading = true;
    this.#client.write('connect', () => {
      if (!this.#unsaved.isCleared) this.#read(state, mutations, outcomes, rows, obsolete);
      this.#endFirstLoad();
      this.#known = state;
    });
    this.isReading = false;
    return this.#write(transaction, state, obsolete, claim);
  }

  /** Stores the new entries without reading first, for a page that may run no further task. */
  hurry(transaction: Transaction): void {
    for (const entry of this.#client.outbox.entries()) {
      if (this.#positions.has(entry)) continue;
      entry.isShared = true;
      entry.mergeKey = undefined;
      const record = { clears: this.#known?.clears, mutation: entry.status.mutation };
      this.#attempt(() => transaction.objectStore('outbox').add(record))?.catch(() => {});
    }
  }

  /** After a failure, keeps only what the next try must store. The rows may be what did not fit. */
  shed(): void {
    const unsaved = this.#unsaved;
    unsaved.rows.clear();
    this.#endFirstLoad();
    unsaved.decisions = unsaved.decisions.slice(-KEPT_OUTCOMES);
    for (const entry of unsaved.entries) {
      if (!this.#isLive(entry) && !this.#positions.has(entry)) unsaved.entries.delete(entry);
    }
  }

  #endFirstLoad(): void {
    const { loads } = this.#client;
    if (loads[0] === this.#firstLoad) loads.shift();
  }

  #isLive(entry: Entry): boolean {
    return this.#client.outbox.get(idOf(entry)) === entry;
  }

  /** The database was deleted, and this is a new one. */
  #startOver(): void {
    this.#known = undefined;
    this.#position = 0;
    this.#positions = new WeakMap();
    for (const entry of this.#client.outbox.entries()) this.#unsaved.entries.add(entry);
  }

  #read(
    state: State,
    mutations: StoredMutation[],
    outcomes: Outcome[],
    rows: StoredRow[] | undefined,
    obsolete: number[],
  ): void {
    const client = this.#client;
    const unsaved = this.#unsaved;
    const { tables, outbox } = client;
    if (this.#known && this.#known.clears !== state.clears) client.clear();
    if (rows) {
      const stored = new Set(mutations.map(({ position }) => position));
      for (const entry of outbox.entries()) {
        // Its outcome is no longer kept. The stored rows tell what came of it.
        if (!this.#positions.has(entry) || stored.has(this.#positions.get(entry))) continue;
        drop(client, entry);
        for (const waiter of entry.waiters) waiter(new Error('mutate: another tab got the answer long ago'));
      }
      const load = client.loads[0] === this.#firstLoad ? this.#firstLoad : new Load();
      for (const table of tables.values()) applyCache(client, unsaved, table, rows, load);
    }
    for (const outcome of outcomes) {
      // Every tab may get the push that answers a mutation.
      const isOwn = ({ outcome: { id, type } }: Unsaved['decisions'][0]) =>
        id && id === outcome.id && type === outcome.type;
      const at = unsaved.decisions.findIndex(isOwn);
      if (at < 0) follow(client, outcome);
      else unsaved.decisions.splice(at, 1);
    }

    const adopted = new Set<Entry>();
    const decided = new Set(unsaved.decisions.map(({ outcome }) => outcome.id));
    for (const { position = 0, clears = state.clears, mutation } of mutations) {
      this.#position = position;
      let entry = outbox.get(mutation.id);
      const known = entry && this.#positions.get(entry);
      if (clears !== state.clears || decided.has(mutation.id) || (known ?? position) !== position) {
        obsolete.push(position);
        continue;
      }
      if (!entry) {
        entry = outbox.add(mutation, position);
        unsaved.entries.delete(entry);
        invalidate(tables, entry);
        adopted.add(entry);
      }
      this.#noteStored(entry, position);
    }
    if (adopted.size > 0) for (const { applyTo } of unsaved.decisions) applyTo?.(adopted);
    if (state.lease?.token !== this.#known?.lease?.token) {
      this.#sender.setLease(state.lease && !decided.has(state.lease.id) ? state.lease : undefined);
    }
    if (outbox.statuses.size === 0) client.forgetRemovals();
    this.#joinNew();
  }

  /** Only now is it certain that no tab has begun to send the entry before a new one. */
  #joinNew(): void {
    const client = this.#client;
    const { outbox } = client;
    for (const entry of [...this.#unsaved.entries]) {
      const index = entry.isShared || entry.sent ? 0 : outbox.statuses.indexOf(idOf(entry));
      const earlier = index > 0 ? outbox.at(index - 1) : undefined;
      const joined = join(earlier, entry.status.mutation, entry.mergeKey);
      if (!earlier || !joined) continue;
      outbox.remove(earlier);
      outbox.replace(entry, joined);
      for (const waiter of earlier.waiters) entry.waiters.push(waiter);
      share(client, { outcome: { type: 'joined', id: idOf(earlier) } });
    }
  }

  async #write(
    transaction: Transaction,
    read: State,
    obsolete: number[],
    claim: () => Entry | undefined,
  ): Promise<boolean> {
    const unsaved = this.#unsaved;
    const outbox = transaction.objectStore('outbox');
    const outcomes = transaction.objectStore('outcomes');
    const { isCleared, decisions } = unsaved;
    const entries = [...unsaved.entries];
    const clears = read.clears + (isCleared ? 1 : 0);
    unsaved.isCleared = false;
    unsaved.decisions = [];
    unsaved.entries.clear();
    const requests: unknown[] = [transaction.done];
    try {
      if (isCleared) for (const name of STORES) requests.push(transaction.objectStore(name).clear());
      for (const position of obsolete) requests.push(outbox.delete(position));
      const added: [Entry, Promise<number> | undefined][] = [];
      for (const entry of entries) {
        const position = this.#positions.get(entry);
        const mutation = entry.sent ?? entry.status.mutation;
        if (!this.#isLive(entry)) {
          if (position) requests.push(outbox.delete(position));
        } else if (!position) {
          const adding = this.#attempt(() => outbox.add({ clears, mutation }), mutation);
          entry.isShared = true;
          added.push([entry, adding]);
          requests.push(adding);
        } else if (!entry.sent)
          requests.push(this.#attempt(() => outbox.put({ position, clears, mutation }), mutation));
      }
      let last = read.outcomes;
      let rowCount = ROWS_AT_ONCE;
      for (const { outcome } of decisions) {
        const key = ++last;
        const bare: Outcome = { type: 'joined', id: outcome.id };
        requests.push(this.#attempt(() => outcomes.put(outcome, key)) ?? outcomes.put(bare, key));
        if (key > KEPT_OUTCOMES) requests.push(outcomes.delete(key - KEPT_OUTCOMES));
        // The rows of an answer, with their neighbours, are written together with it.
        rowCount += 3 * (outcome.changes?.length ?? 0);
      }
      requests.push(writeCache(this.#client, unsaved, transaction, rowCount, (request) => this.#attempt(request)));

      const claimed = claim();
      const position = claimed && this.#positions.get(claimed);
      // Every try in every tab sends what is stored.
      const stored = position ? outbox.get(position) : undefined;
      const lease: Lease | undefined = this.#sender.lease;
      const state: State = { id: read.id, clears, outcomes: last, lease };
      const isNews = isCleared || added.length + decisions.length > 0 || lease?.token !== read.lease?.token;
      if (isNews) requests.push(transaction.objectStore('state').put(state, 0));
      await Promise.all([...requests, stored]);

      this.#known = state;
      if (claimed) claimed.sent = (await stored)?.mutation ?? claimed.sent;
      for (const [entry, adding] of added) {
        // An entry that cannot be stored keeps its turn in this tab.
        if (!adding) entry.rank = this.#position;
        else this.#noteStored(entry, await adding);
      }
      return isNews;
    } catch (error) {
      Promise.allSettled(requests);
      unsaved.isCleared ||= isCleared;
      unsaved.decisions = [...decisions, ...unsaved.decisions];
      const later = [...unsaved.entries];
      unsaved.entries.clear();
      for (const entry of [...entries, ...later]) unsaved.entries.add(entry);
      throw error;
    }
  }

  #noteStored(entry: Entry, position: number): void {
    this.#positions.set(entry, position);
    this.#position = Math.max(this.#position, position);
    entry.rank = position;
    entry.isShared = true;
  }

  /** A value that cannot be cloned makes its request throw at once. It is reported, and the rest is stored. */
  #attempt<R>(request: () => R, mutation?: AnyMutation): R | undefined {
    try {
      return request();
    } catch (cause) {
      if ((cause as Error).name !== 'DataCloneError') throw cause;
      queueMicrotask(() => this.#client.write('connect', () => this.#client.report('storage-failed', cause, mutation)));
      return undefined;
    }
  }
}
