import { createReplica, type Replica } from '@sequenced/core';
import { beforeLoading, isEcho } from '@sequenced/core/internal';
import type * as Y from 'yjs';
import { EXTENDED, holdsName, incompatibilityOf, writeHeader } from '../layout/header.js';
import { collectTouched, elementsOf } from '../layout/rows.js';
import type { Shareable } from '../options.js';
import { type Report, SharingError } from '../sharing-error.js';
import type { Parse } from '../values/schema.js';
import { deliver, replacing } from './deliver.js';
import { type Difference, pull } from './pull.js';
import { push, seed } from './push.js';
import { kindOf, Table } from './table.js';

interface Setup {
  readonly doc: Y.Doc;
  readonly name: string;
  readonly collection: Shareable;
  readonly parse: Parse | undefined;
  readonly onError: (error: SharingError) => void;
  readonly onEdits: () => void;
}

/** The guid of the document that each collection was last bound to, which has its pending edits already. */
const lastDocuments = new WeakMap<Shareable, string>();

/** Syncs one collection with its name. `DocumentSync` calls `read`, `receive` and `send` in this order. */
export class CollectionSync {
  readonly #replica: Replica<unknown>;
  readonly #errors: SharingError[] = [];
  /** Absent until the name is first found compatible. */
  #table: Table | undefined;
  /** Why the name is not shared at present. */
  #incompatibility: string | undefined;
  /** What `read` found for `receive`. */
  #incoming: Difference | undefined;
  /** Whether `receive` must clear first, so that pending edits that the document never had lie on top of all its items. */
  #startsEmpty = false;
  /** The defaults for a name that the document never held, until `send` writes them. */
  #seed: unknown[] | undefined;

  constructor(readonly setup: Setup) {
    this.#replica = createReplica<unknown>(setup.collection, setup.onEdits);
  }

  readonly report: Report = (code, cause, item) => {
    this.#errors.push(new SharingError(code, this.setup.name, cause, item));
  };

  /** `onError` is the user's code, so it runs only between steps. */
  flushErrors(): void {
    const { onError } = this.setup;
    for (const error of this.#errors.splice(0)) {
      try {
        onError(error);
      } catch (thrown) {
        console.error(thrown);
      }
    }
  }

  notice(transaction: Y.Transaction): void {
    if (this.#table) collectTouched(this.#table.root, transaction, this.#table.touched);
  }

  /** Whether `read` may find something, or an earlier write has to be read back. */
  get isBehind(): boolean {
    return !this.#incompatibility && !!this.#table?.touched.size;
  }

  /** An echo of pending edits waits: two peers that sent theirs at once would answer each other for ever. */
  get canSend(): boolean {
    const replica = this.#replica;
    return !this.#incompatibility && (this.#seed !== undefined || (!isEcho(replica) && replica.hasEdits));
  }

  /** Works out what the document has for the collection, and says whether there is anything. */
  read(): boolean {
    const { doc, name, collection } = this.setup;
    const problem = incompatibilityOf(doc, name, kindOf(collection));
    if (problem && problem.reason !== this.#incompatibility) this.report(problem.code, new Error(problem.reason));
    this.#incompatibility = problem?.reason;
    if (problem) return false;
    if (!this.#table) this.#open();
    else if (this.isBehind) this.#incoming = pull(this.#table);
    return this.#incoming !== undefined;
  }

  /** Applies what `read` found. Runs inside an external batch. */
  receive(): void {
    const { collection } = this.setup;
    const incoming = this.#incoming;
    if (!incoming) return;
    this.#incoming = undefined;
    // A component that hydrates later needs what the server rendered.
    beforeLoading(collection);
    if (this.#startsEmpty) {
      this.#startsEmpty = false;
      collection.clear();
      this.#replica.take();
    }
    deliver(this.#table as Table, incoming);
  }

  /** Writes the unsent edits. Runs inside a Yjs transaction. */
  send(): void {
    const table = this.#table;
    if (!table || this.#incompatibility) return;
    if (this.#seed) seed(table, this.#seed);
    this.#seed = undefined;
    push(table, this.#replica.take());
    if (table.isExtended) writeHeader(this.setup.doc, table.name, table.kind, EXTENDED);
  }

  /** Lets `read` find the rows that waited for an insert to settle. Runs after `send`, which deletes a reverted row. */
  resume(): void {
    const table = this.#table;
    table?.deferred.forEach((entry, element) => {
      if (!table.isPendingInsert(entry) && table.deferred.delete(element)) table.touched.add(element);
    });
  }

  dispose(): void {
    this.#table = undefined;
    this.#replica.dispose();
  }

  #open(): void {
    const { doc, name, collection, parse } = this.setup;
    const table = new Table(name, doc.getArray(name), collection, this.#replica, parse, this.report);
    this.#table = table;
    this.#replica.take();
    const items = collection.toArray();
    if (holdsName(doc, name)) {
      for (const element of elementsOf(table.root)) if (!element.deleted) table.touched.add(element);
      this.#startsEmpty = this.#replica.hasPending && lastDocuments.get(collection) !== doc.guid;
      this.#incoming = replacing(table, this.#startsEmpty ? [] : items, pull(table));
    } else if (items.length > 0) this.#seed = items;
    lastDocuments.set(collection, doc.guid);
  }
}
