import { invertChanges } from '../../changes/records.js';
import { branded, writable } from '../../collections/brand.js';
import type { Change } from '../../contracts/change.js';
import { checkFunction, collect } from '../../contracts/checks.js';
import { UnsupportedOperationError } from '../../contracts/errors.js';
import type { Sequence } from '../../contracts/sequence.js';
import { runBatch } from '../../engine/batch.js';
import { markPending, Recipient } from '../../engine/delivery.js';
import { assign, onRollback, outsideTransactions } from '../../engine/journal.js';
import { allOrNothing } from '../../engine/transaction.js';
import { nameWrite } from '../../engine/write-name.js';
import type { Observer } from '../../graph/feed.js';
import type { Source } from '../../graph/source.js';
import { EntrySet, Projection } from '../../mirrors/map-parts.js';
import { Mirror } from '../../mirrors/mirror.js';
import type { Writable } from '../../stores/store.js';
import { inPhase, phase } from '../pending/phase.js';
import { applyChecked } from './checked.js';
import { Copy } from './copy.js';

/** What `createReplica` returns. A map's items are its entries. */
export interface Replica<T> {
  /** Whether `take` would give anything. O(items edited). */
  readonly hasEdits: boolean;
  /** Whether an optimistic edit of the collection is pending. O(1). */
  readonly hasPending: boolean;
  /** What tells a set's or map's items apart: its `key` option, an entry's key, or else the item itself. O(1). */
  keyOf(item: T): unknown;
  /**
   * The net effect of every edit that the copy lacks, as records on the copy's contents. They now count as sent. That
   * includes what evictions and pending edits did after `receive`. O(log n) for each item edited.
   */
  take(): Change<T>[];
  /** Records that lead up to the copy's supposed contents did not arrive, and are unsent again. O(log n) an item. */
  putBack(changes: readonly Change<T>[]): void;
  /**
   * Applies the copy's own edits, as records on its contents, in one external transaction. The unsent edits stay on
   * top, as a pending edit would. It reads only positions and new items. If a position, a key or an item does not fit,
   * it throws and nothing changes. One edit for each item received, and O(log n) for each unsent one.
   */
  receive(changes: readonly Change<T>[]): void;
  /** Stops following the collection. O(1). */
  dispose(): void;
}

/** @internal Hears the collection's edits for a copy, and prompts the adapter after each call that made some. */
export class Replicator extends Recipient<true> implements Observer<unknown> {
  readonly takesParts = true;
  copy: Copy;
  /** Whether anything unsent is more than a pending edit that went back on top of what was received. */
  hasOwnEdits = false;
  #onEdits: (() => void) | undefined;
  #applying = false;
  #hasSettled = false;
  /** Whether the next record is a rollback's, of an edit that the copy's own journal has taken back. */
  #skipsNext = false;

  constructor(
    readonly source: Writable<unknown>,
    onEdits: () => void,
  ) {
    super();
    this.copy = new Copy(source);
    this.#onEdits = onEdits;
    source.observe(this);
  }

  receive(changes: readonly Change<unknown>[]): void {
    const { copy } = this;
    if (this.#skipsNext) {
      this.#skipsNext = false;
      return;
    }
    // What was sent cannot be rolled back. Its reversal is a new edit, for the next copy.
    onRollback(() => {
      this.#skipsNext = copy === this.copy;
    });
    if (this.#applying) return;
    for (const change of changes) copy.follow(change);
    if (phase !== 'echo' && !this.hasOwnEdits) assign(this as Replicator, 'hasOwnEdits', true);
    markPending(this);
  }

  settled(): void {
    this.#hasSettled = true;
    this.hasOwnEdits ||= this.copy.mayDiffer;
    markPending(this);
  }

  seal(): true | undefined {
    const prompts = this.#hasSettled || this.copy.mayDiffer;
    this.#hasSettled = false;
    return prompts || undefined;
  }

  deliver(): void {
    const onEdits = this.#onEdits;
    onEdits?.();
  }

  take(): Change<unknown>[] {
    const changes = this.copy.difference();
    this.copy = new Copy(this.source);
    this.hasOwnEdits = false;
    return changes;
  }

  putBack(changes: readonly Change<unknown>[]): void {
    const copy = new Copy(this.source);
    const unsent = [...collect('putBack', changes), ...this.copy.difference()];
    outsideTransactions(() => copy.edit('putBack', invertChanges(unsent)));
    this.copy = copy;
    this.hasOwnEdits = true;
  }

  merge(changes: readonly Change<unknown>[]): void {
    const { source, copy } = this;
    nameWrite('receive');
    source.refresh();
    // Edits that cancel out must not make the coming echo count as an edit.
    if (this.hasOwnEdits && source.store.gate.interceptor) this.hasOwnEdits = copy.difference().length > 0;
    this.#applying = true;
    try {
      inPhase('received', () => (copy.isBlank ? applyChecked(source, changes) : copy.merge(changes)));
    } finally {
      this.#applying = false;
    }
    if (!changes.some(({ type }) => type === 'insert' || type === 'replace')) return;
    const { store } = source;
    store.dropOverflow?.();
    store.gate.policy?.run();
  }

  stop(): void {
    this.source.unobserve(this);
    this.#onEdits = undefined;
  }
}

/** @internal What stands behind each replica, for our own adapters. */
export const replicators = new WeakMap<object, Replicator>();

/**
 * For adapter authors. Keeps a writable collection in step with a copy elsewhere, such as in storage, that others edit
 * too. The copy starts with the present contents. `onEdits` runs like a listener, after each call that may have left
 * something to `take`, and when an optimistic edit settles. An edit costs O(log unsent edits) more.
 */
export function createReplica<T>(collection: Sequence<T>, onEdits: () => void): Replica<T> {
  const source = writable(branded<unknown>('createReplica', collection), 'createReplica');
  checkFunction('createReplica', onEdits);
  for (let part: Source<unknown> = source; part instanceof Mirror; part = part.source) {
    if (part instanceof Projection || part instanceof EntrySet) {
      throw new UnsupportedOperationError('createReplica: a view of a map only removes; pass the map');
    }
  }
  const replicator = new Replicator(source, onEdits);
  const replica: Replica<T> = {
    get hasEdits() {
      return replicator.copy.difference().length > 0;
    },
    get hasPending() {
      return source.store.gate.interceptor !== undefined;
    },
    keyOf(item) {
      const key = replicator.copy.follower.keyOf(item);
      return source.lookup?.identify ? source.lookup.identify(key) : key;
    },
    take: () => replicator.take() as Change<T>[],
    putBack: (changes) => replicator.putBack(changes),
    receive: (changes) =>
      runBatch('receive', { external: true }, () => allOrNothing(() => replicator.merge(collect('receive', changes)))),
    dispose: () => replicator.stop(),
  };
  replicators.set(replica, replicator);
  return replica;
}
