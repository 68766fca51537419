import { batch } from '@sequenced/core';
import { afterBatch, checkCanWrite } from '@sequenced/core/internal';
import type * as Y from 'yjs';
import { finishDeletions } from '../layout/deletions.js';
import type { CollectionSync } from './collection-sync.js';

/** Also true of an update that leaves the document empty, announced or not. */
function isUnannounced(transaction: Y.Transaction): boolean {
  return !transaction.local && transaction.afterState.size === 0;
}

/** Syncs all collections of one document, so that a batch is one transaction and an update one change set. */
class DocumentSync {
  readonly #doc: Y.Doc;
  readonly #members = new Set<CollectionSync>();
  /** The members that the latest update was for. */
  #receivers: CollectionSync[] = [];
  /** Whether the latest sync had to wait for Yjs to end its transactions. */
  #isPostponed = false;

  constructor(doc: Y.Doc) {
    this.#doc = doc;
    // Touched rows are noted before any Yjs observer runs, since an observer may edit a collection.
    doc.on('beforeObserverCalls', (transaction) => {
      if (transaction.origin !== this) for (const member of this.#members) member.notice(transaction);
      if (this.#members.size > 0) finishDeletions(transaction);
    });
    doc.on('afterTransaction', ({ origin }) => {
      if (origin !== this && this.#members.size > 0) this.catchUp();
    });
    doc.on('afterAllTransactions', () => this.#isPostponed && this.catchUp());
    doc.on('destroy', () => this.remove([...this.#members]));
  }

  add(member: CollectionSync): void {
    const { name, collection } = member.setup;
    for (const { setup } of this.#members) {
      if (setup.name === name) throw new TypeError(`bind: "${name}" is already bound on this document`);
      if (setup.collection === collection) throw new TypeError(`bind: "${name}" is already bound as "${setup.name}"`);
    }
    this.#members.add(member);
  }

  remove(members: readonly CollectionSync[]): void {
    try {
      this.#send(members.filter((member) => this.#members.delete(member)));
    } finally {
      for (const member of members) member.dispose();
      for (const member of members) member.flushErrors();
    }
  }

  /**
   * Takes in what the document has. An update may arrive inside anybody's batch, which must neither adopt the update nor
   * roll it back. What listeners throw must not reach the provider.
   */
  catchUp(): void {
    this.#receivers = [];
    try {
      afterBatch(this.sync);
    } catch (error) {
      const [member] = [...this.#receivers, ...this.#members];
      member?.report('listener-failed', error);
      member?.flushErrors();
    }
  }

  /** Reads, receives and sends. It runs only as a listener, and so never inside itself or a batch. */
  readonly sync = (): void => {
    // Sending could overwrite an update that is applied but not yet announced.
    this.#isPostponed = this.#doc._transactionCleanups.some(isUnannounced);
    if (this.#isPostponed) return;
    // A feedback loop must fail here, before a step is half done.
    checkCanWrite('bind');
    const members = [...this.#members];
    try {
      const receivers = members.filter((member) => member.read());
      if (receivers.length > 0) {
        this.#receivers = receivers;
        batch(() => receivers.map((member) => member.receive()), { external: true });
      }
      this.#send(members.filter((member) => member.canSend));
      for (const member of members) member.resume();
      if (members.some((member) => member.isBehind)) afterBatch(this.sync);
    } finally {
      for (const member of members) member.flushErrors();
    }
  };

  #send(members: readonly CollectionSync[]): void {
    if (members.length > 0) this.#doc.transact(() => members.map((member) => member.send()), this);
  }
}

const syncs = new WeakMap<Y.Doc, DocumentSync>();

export function documentSyncOf(doc: Y.Doc): DocumentSync {
  const sync = syncs.get(doc) ?? new DocumentSync(doc);
  syncs.set(doc, sync);
  return sync;
}
