import { createReplica, type Replica } from '@sequenced/core';
import { beforeLoading } from '@sequenced/core/internal';
import type * as Y from 'yjs';
import { holdsName, obstacleTo } from '../layout/header.js';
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

/** One collection and its name. The hub calls `read`, `receive` and `send` in this order, on all links at once. */
export class Link {
  readonly #replica: Replica<unknown>;
  readonly #errors: SharingError[] = [];
  /** Made when the name is first found fit. */
  #table: Table | undefined;
  /** Why the name is not shared at present. */
  #obstacle: string | undefined;
  #incoming: Difference | undefined;
  #seed: unknown[] | undefined;
  /** The collection's version, if all that is unsent came about by receiving. */
  #answeredAt: number | undefined;

  constructor(readonly setup: Setup) {
    this.#replica = createReplica<unknown>(setup.collection, setup.onEdits);
  }

  readonly report: Report = (code, cause, item) => {
    this.#errors.push(new SharingError(code, this.setup.name, cause, item));
  };

  /** `onError` is the user's code, so it runs only between steps. */
  tellErrors(): void {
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
    return !this.#obstacle && !!this.#table?.touched.size;
  }

  /**
   * A pending optimistic edit puts itself back on top of what arrives. Two peers that sent that at once would answer
   * each other for ever, so it waits until the edit settles or the user edits again.
   */
  get hasEdits(): boolean {
    const replica = this.#replica;
    return replica.hasEdits && !(replica.hasPending && this.#answeredAt === this.setup.collection.version);
  }

  get canSend(): boolean {
    return !this.#obstacle && (this.#seed !== undefined || this.hasEdits);
  }

  /** Works out what the document has for the collection, and says whether there is anything. */
  read(): boolean {
    const { doc, name, collection } = this.setup;
    const obstacle = obstacleTo(doc, name, kindOf(collection));
    if (obstacle && obstacle.reason !== this.#obstacle) this.report(obstacle.code, new Error(obstacle.reason));
    this.#obstacle = obstacle?.reason;
    if (obstacle) return false;
    if (!this.#table) this.#open();
    else if (this.isBehind) this.#incoming = pull(this.#table);
    return this.#incoming !== undefined;
  }

  /** Call it inside an external batch, and what it returns after that. */
  receive(): () => void {
    const incoming = this.#incoming;
    if (!incoming) return () => {};
    this.#incoming = undefined;
    const hadEdits = this.hasEdits;
    // A component that hydrates later needs what the server rendered.
    beforeLoading(this.setup.collection);
    deliver(this.#table as Table, incoming);
    return () => {
      this.#answeredAt = hadEdits ? undefined : this.setup.collection.version;
    };
  }

  /** Call it inside a Yjs transaction. */
  send(): void {
    const table = this.#table;
    if (!table || this.#obstacle) return;
    if (this.#seed) seed(table, this.#seed);
    this.#seed = undefined;
    push(table, this.#replica.take());
    for (const element of table.written.splice(0)) table.touched.add(element);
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
      this.#incoming = replacing(table, items, pull(table));
    } else if (items.length > 0) this.#seed = items;
  }
}
