import { batch } from '@sequenced/core';
import { afterBatch, canWriteExternally, checkCanWrite, currentBatch } from '@sequenced/core/internal';
import { SyncError, type SyncErrorCode } from './api/errors.js';
import type { Mutation } from './api/mutation.js';
import { Outbox } from './outbox/outbox.js';
import type { AnyMutation } from './rows/entry.js';
import type { Settings } from './rows/settings.js';
import { Table } from './rows/table.js';
import { Tables } from './rows/tables.js';
import type { Unsaved } from './storage/unsaved.js';
import type { Load } from './updates/notes.js';

/** The merge key of the connection's own batches, by which it knows its own writes. */
export const OWN: unique symbol = Symbol();
const FROM_SERVER = { external: true, mergeKey: OWN };
const IN_CALL = { skipHistory: true, mergeKey: OWN };

/** How the sender and the storage hear of the client. */
export interface ClientEvents {
  /** A write has ended. */
  onChanged(): void;
  onAnswered(id: string): void;
  onCleared(): void;
  onError(error: SyncError): void;
}

/** One tab's state: the server's rows, the outbox and the loads under way. Every change of it is one `write`. */
export class Client {
  readonly tables = new Tables();
  readonly outbox: Outbox;
  /** Oldest first. */
  readonly loads: Load[] = [];
  readonly #errors: SyncError[] = [];
  #deferred = 0;

  /** Without `unsaved` there is no database. */
  constructor(
    settings: Map<string, Settings>,
    readonly events: ClientEvents,
    readonly unsaved: Unsaved | undefined,
  ) {
    for (const [name, one] of settings) {
      this.tables.set(name, new Table(name, one, unsaved && ((key) => unsaved.addRow(name, key))));
    }
    this.outbox = new Outbox(this.tables, unsaved && ((entry) => unsaved.entries.add(entry)));
  }

  /** Runs `task` and shows its result, as one external change set. Inside a batch, that happens when it has ended. */
  write(operation: string, task: () => void): void {
    checkCanWrite(operation);
    if (this.#deferred === 0 && canWriteExternally() && currentBatch().origin !== 'external') {
      this.#writeNow(task);
      return;
    }
    this.#deferred++;
    afterBatch(() => {
      this.#deferred--;
      this.#writeNow(task);
    });
  }

  /** The same as part of the user's call that is ending. */
  writeInCall(task: () => void): void {
    batch(() => this.#runAndShow(task), IN_CALL);
  }

  /** Keeps an error for `onError`, which runs after the batch, so that it may edit. */
  report(code: SyncErrorCode, cause: unknown, mutation?: AnyMutation): void {
    this.#errors.push(new SyncError(code, cause, mutation as Mutation | undefined));
  }

  /** Forgets the removals, which matter only to an answer that is still to come. */
  forgetRemovals(): void {
    for (const { removals } of this.tables.values()) if (removals.size > 0) removals.clear();
  }

  /** Empties the rows and the outbox, and ends the loads. Part of a `write`. */
  clear(): void {
    for (const entry of this.outbox.entries()) {
      this.outbox.remove(entry);
      for (const waiter of entry.waiters) waiter(new Error('mutate: the connection was cleared'));
    }
    for (const table of this.tables.values()) table.clear();
    this.unsaved?.reset();
    this.events.onCleared();
  }

  #writeNow(task: () => void): void {
    try {
      batch(() => this.#runAndShow(task), FROM_SERVER);
    } catch (cause) {
      this.report('listener-failed', cause);
    }
    if (this.#errors.length === 0) return;
    for (const error of this.#errors.splice(0)) {
      try {
        this.events.onError(error);
      } catch (thrown) {
        console.error(thrown);
      }
    }
  }

  #runAndShow(task: () => void): void {
    try {
      task();
    } finally {
      // With a database, another tab may have sent a mutation that this one has yet to read.
      if (!this.unsaved && this.outbox.statuses.size === 0) this.forgetRemovals();
      this.events.onChanged();
      for (const table of this.tables.values()) table.show(this.outbox.placingsIn);
    }
  }
}
