import { batch } from '@sequenced/core';
import type * as Y from 'yjs';
import type { Link } from './link.js';
import { asListener, writeCheck } from './turns.js';

function isUnannounced(transaction: Y.Transaction): boolean {
  return !transaction.local && transaction.afterState.size === 0;
}

/** All links of one document, so that a batch is one transaction and an update one change set across bindings too. */
class Hub {
  readonly #links = new Set<Link>();
  readonly #ring = asListener(() => this.sync());
  readonly #checkWritable = writeCheck();
  /** The links that the latest update was for. */
  #receivers: Link[] = [];

  constructor(private readonly doc: Y.Doc) {
    // Before any observer, since one may edit a collection.
    doc.on('beforeObserverCalls', (transaction) => {
      if (transaction.origin !== this) for (const link of this.#links) link.notice(transaction);
    });
    doc.on('afterTransaction', ({ origin }) => {
      if (origin !== this && this.#links.size > 0) this.catchUp();
    });
    doc.on('destroy', () => this.remove([...this.#links]));
  }

  add(link: Link): void {
    const { name, collection } = link.setup;
    for (const { setup } of this.#links) {
      if (setup.name === name) throw new TypeError(`bind: "${name}" is already bound on this document`);
      if (setup.collection === collection) throw new TypeError(`bind: "${name}" is already bound as "${setup.name}"`);
    }
    this.#links.add(link);
  }

  remove(links: readonly Link[]): void {
    const bound = links.filter((link) => this.#links.delete(link));
    try {
      this.#send(bound);
    } finally {
      for (const link of links) link.dispose();
      for (const link of links) link.tellErrors();
    }
  }

  /** Takes in what the document has. What listeners throw must not reach the provider that brought it. */
  catchUp(): void {
    this.#receivers = [];
    try {
      this.#ring();
    } catch (error) {
      const [link] = [...this.#receivers, ...this.#links];
      link?.report('listener-failed', error);
      link?.tellErrors();
    }
  }

  /** Runs only as a listener, and so never inside itself or a batch. */
  readonly sync = (): void => {
    // An update that is applied but not yet announced could be overwritten unseen. Its own event brings us back.
    if (this.doc._transactionCleanups.some(isUnannounced)) return;
    // Now, so that no step is left half done.
    this.#checkWritable();
    const links = [...this.#links];
    try {
      const receivers = links.filter((link) => link.read());
      if (receivers.length > 0) {
        this.#receivers = receivers;
        for (const done of batch(() => receivers.map((link) => link.receive()), { external: true })) done();
      }
      this.#send(links.filter((link) => link.canSend));
      if (links.some((link) => link.isBehind)) this.#ring();
    } finally {
      for (const link of links) link.tellErrors();
    }
  };

  #send(links: readonly Link[]): void {
    if (links.length === 0) return;
    this.doc.transact(() => {
      for (const link of links) link.send();
    }, this);
  }
}

const hubs = new WeakMap<Y.Doc, Hub>();

export function hubOf(doc: Y.Doc): Hub {
  const hub = hubs.get(doc) ?? new Hub(doc);
  hubs.set(doc, hub);
  return hub;
}
