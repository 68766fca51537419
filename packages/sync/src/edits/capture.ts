import { LinkedHashMap } from '@sequenced/core';
import { type BatchState, onRollback, type Write, watchWrites } from '@sequenced/core/internal';
import type { Key } from '../api/maps.js';
import { type Client, OWN } from '../client.js';
import { checkRow } from '../rows/checks.js';
import type { Waiter } from '../rows/entry.js';
import { changeWithKeys } from '../rows/renames.js';
import { applyChange, type Change, type Row } from '../rows/row.js';
import type { Table } from '../rows/table.js';
import { ServerWriter } from '../updates/server-writer.js';
import type { Pair } from './moves.js';
import { Net } from './net.js';
import { submit } from './submit.js';

/** Turns what each outermost call did to the connected maps into a mutation, or into the server's rows. */
export class Capture {
  readonly stop: () => void;
  readonly #client: Client;
  readonly #tableOf: Map<unknown, Table>;
  /** The intents of the `mutate` calls in the open call. As a watched map, they follow its batches and rollbacks. */
  readonly #intents = new LinkedHashMap<Waiter, unknown>();
  /** An undo that brings back an evicted row inserts nothing that the server lacks. */
  readonly #evicted = new WeakSet<Row>();

  constructor(client: Client) {
    this.#client = client;
    this.#tableOf = new Map([...client.tables.values()].map((table) => [table.map, table]));
    const watched = [this.#intents, ...this.#tableOf.keys()] as LinkedHashMap<Key, Row>[];
    this.stop = watchWrites(watched, (writes) => {
      // Of the connection's own writes, only what an eviction policy added is news.
      const news = writes.filter(
        ({ batch, change }) => batch.mergeKey !== OWN || (change.type === 'remove' && change.evicted),
      );
      if (news.length > 0) client.writeInCall(() => this.#take(news));
    });
  }

  /** Attaches an intent, if there is one, and a promise to the mutation of the open transaction. */
  attach(intent: unknown, waiter: Waiter): void {
    this.#intents.set(waiter, intent);
    onRollback(() => waiter(new Error('mutate: the transaction was rolled back')));
  }

  #take(writes: Write<Pair>[]): void {
    const [mine, theirs] = [new Net(), new Net()];
    const evicted: [Table, Key][] = [];
    const batches: BatchState[] = [];
    const problems: unknown[] = [];
    for (const { collection, change, batch } of writes) {
      const table = this.#tableOf.get(collection);
      const isEviction = change.type === 'remove' && change.evicted;
      const net = batch.origin === 'external' || !batch.undoable ? theirs : mine;
      if (net === mine && !isEviction) batches.push(batch);
      if (!table) continue;
      if (table.order && change.type !== 'replace' && !isEviction) net.reordered.add(table);
      if (change.type === 'move' || change.type === 'reorder') continue;
      const left = change.type === 'insert' ? [] : change.type === 'remove' ? change.items : change.previous;
      for (const [key, row] of left) {
        const pending = table.hold(key, row);
        if (isEviction) {
          if (row instanceof Object) this.#evicted.add(row);
          evicted.push([table, key]);
        } else {
          // Rows come back last first, so all of one record have its index.
          if (change.type === 'remove') pending.index = change.index;
          net.note(table, key, row, undefined);
        }
      }
      for (const [key, row] of change.type === 'remove' ? [] : change.items) {
        const { server } = table.hold(key, undefined);
        table.aliases.reuse(key);
        const isRestored = this.#evicted.delete(row) && batch.origin === 'undo' && change.type === 'insert';
        try {
          checkRow(table.name, key, row);
          (isRestored ? theirs : net).note(table, key, undefined, row);
          if (isRestored && table.order) theirs.reordered.add(table);
        } catch (error) {
          // A row that cannot be sent is taken back.
          problems.push(error);
          net.note(table, key, undefined, left.find((pair) => pair[0] === key)?.[1] ?? server);
          table.invalidate(key);
        }
      }
    }
    const recordsOf = (table: Table) =>
      writes.flatMap((write) => (write.collection === table.map ? [write.change] : []));
    for (const table of mine.reordered) theirs.reordered.delete(table);
    for (const change of theirs.changes(recordsOf)) this.#takeAsServers(change);
    const changes = mine.changes(recordsOf).map((change) => this.#withRealKeys(change));
    submit(this.#client.outbox, changes, batches, this.#intents.toArray());
    this.#intents.clear();
    for (const [table, key] of evicted) {
      if (table.map.has(key)) table.release(key);
      else table.evict(key);
    }
    for (const { table, key } of [...mine.rows, ...theirs.rows]) table.release(key);
    if (problems.length > 0) throw problems[0];
  }

  /** Only what the write changed is the server's: the rest of its row may be this user's unanswered edits. */
  #takeAsServers(change: Change): void {
    const { type, key, row, after } = change;
    const table = this.#client.tables.of(change.collection);
    const writer = new ServerWriter(table, this.#client.loads);
    table.invalidate(key);
    table.hasGuesses = true;
    if (type !== 'move') writer.write(key, applyChange(table.serverRow(key), change) ?? row);
    if (after !== undefined) writer.move(key, after);
    if (type !== 'update') table.order?.invalidate(key);
  }

  /** An undo step or a form may still hold a temporary key. */
  #withRealKeys(change: Change): Change {
    const { tables } = this.#client;
    const table = tables.of(change.collection);
    if (table.aliases.isEmpty && !table.settings.references) return change;
    const real = changeWithKeys(table, change, (name, key) => tables.of(name).aliases.realOf(key));
    if (real !== change) table.invalidate(change.key);
    return real;
  }
}
