import { asOneCall, checkRounds, endCall, engine, onRollback } from '../changes/engine.js';
import { applyChange, invertChange } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { collect } from '../contracts/checks.js';
import { IllegalStateError } from '../contracts/errors.js';
import type { Items, Structure } from '../structures/structure.js';
import { Source, type Writable } from './source.js';

// The reasons why a write cannot go straight to the structure, as bits of `guards`. Locks count up from the last.
const OBSERVED = 1;
const HAS_POLICY = 2;
const LOCK = 4;

export interface Policy {
  run(): void;
  /** Set when all that `run` does is to cut the store down to `size` items, which a fast path can do itself. */
  readonly limit?: { readonly size: number; readonly fromFront: boolean } | undefined;
}

/**
 * The gate. It owns a structure, and every write to that passes `commit`, which counts versions, publishes the
 * record, journals it for a rollback and runs the eviction policy.
 */
export class Store<T, S extends Structure<T> = Structure<T>> extends Source<T> implements Writable<T> {
  override store = this as Store<unknown>;
  guards = 0;
  policy: Policy | undefined = undefined;
  /** For a set: whether a `key` option or a comparator decides which items are the same. */
  ownIdentity = false;
  /** For a set: whether `equals` heeds the order. */
  orderMatters = false;
  /** Whether removals are evictions right now. */
  protected evicting = false;
  private calls = 0;
  private grew = false;

  constructor(public data: S) {
    super();
  }

  /** Whether a write needs no more than the structure's own method and a count. Fast paths ask this. */
  get plain(): boolean {
    return this.guards === 0 && engine.savepoint === undefined;
  }

  /** As `plain`, but there may be a policy. */
  get unwatched(): boolean {
    return (this.guards & ~HAS_POLICY) === 0 && engine.savepoint === undefined;
  }

  get recording(): boolean {
    return this.observers !== undefined || engine.savepoint !== undefined;
  }

  /** Whether no call of several primitives is open, so that a write is a whole call. */
  protected get idle(): boolean {
    return this.calls === 0;
  }

  override get readOnly(): boolean {
    return false;
  }

  get size(): number {
    return this.data.size;
  }

  get(index: number): T {
    return this.data.get(index);
  }

  slice(from: number, to: number): T[] {
    return this.data.slice(from, to);
  }

  lock(change: 1 | -1): void {
    this.guards += change * LOCK;
  }

  restoredBy(): boolean {
    return true;
  }

  /** Copies the items that a call brings, and throws if the store cannot take them. */
  admit(operation: string, items: Iterable<T>): Items<T> {
    return collect(operation, items);
  }

  admitOne(_operation: string, item: T): T {
    return item;
  }

  /** Arrays given to `insert` and `replace` become part of the record. */
  insert(index: number, items: Items<T>): void {
    this.guard();
    this.data.insert(index, items);
    this.commit('insert', this.recording && { type: 'insert', index, items: asArray(items) });
  }

  remove(index: number, count: number, evicted = false): void {
    this.guard();
    const items = this.recording && this.data.slice(index, index + count);
    this.data.remove(index, count);
    this.commit('remove', items && { type: 'remove', index, items, evicted: evicted || this.evicting });
  }

  replace(index: number, items: Items<T>): void {
    this.guard();
    const previous = this.recording && this.data.slice(index, index + items.length);
    this.data.replace(index, items);
    this.commit('replace', previous && { type: 'replace', index, items: asArray(items), previous });
  }

  move(from: number, to: number): void {
    this.guard();
    this.data.move(from, to);
    this.commit('move', this.recording && { type: 'move', from, to, item: this.data.get(to) });
  }

  reorder(index: number, order: readonly number[]): void {
    this.guard();
    this.data.reorder(index, order);
    this.commit('reorder', this.recording && { type: 'reorder', index, order });
  }

  /** Runs several primitives as one call: one change set, and the policy once at the end. */
  call<R>(body: () => R): R {
    return asOneCall(() => {
      this.calls++;
      try {
        return body();
      } finally {
        if (--this.calls === 0 && this.grew) this.evict(() => this.policy?.run());
      }
    });
  }

  /** A `call` of about `editCount` scattered primitives, which runs no user code. Stores may prepare for it. */
  bulk(_editCount: number, body: () => void): void {
    this.call(body);
  }

  /** Applies recorded changes as they are: no policy runs. */
  replay(changes: readonly Change<T>[]): void {
    const { grew } = this;
    this.bulk(changes.length, () => {
      for (const change of changes) applyChange(this, change);
      this.grew = grew;
    });
  }

  /** Runs `body` with its removals marked as evictions. What it adds does not start the policy again. */
  evict(body: () => void): void {
    const { evicting, calls, grew } = this;
    asOneCall(() => {
      this.evicting = true;
      this.calls++;
      try {
        body();
      } finally {
        this.evicting = evicting;
        this.calls = calls;
        this.grew = calls > 0 && grew;
      }
    });
  }

  setPolicy(policy: Policy | undefined): void {
    const previous = this.policy;
    onRollback(() => this.setPolicy(previous));
    this.policy = policy;
    this.guards = policy ? this.guards | HAS_POLICY : this.guards & ~HAS_POLICY;
  }

  /** Throws if writing is forbidden right now. */
  guard(): void {
    if (this.guards >= LOCK) throw new IllegalStateError('write: the callback of a view may not change its source');
    checkRounds();
  }

  /** Follows every edit of the structure. `change` is false when nothing is recording. */
  commit(type: Change<T>['type'], change: Change<T> | false): void {
    if (this.policy && (type === 'insert' || type === 'replace')) {
      if (this.calls === 0) {
        this.call(() => this.commit(type, change));
        return;
      }
      this.grew = true;
    }
    if (!change) {
      this.count(type);
      return;
    }
    engine.depth++;
    engine.clock++;
    if (engine.savepoint) this.journal(change);
    this.publish([change]);
    endCall();
  }

  protected override connect(): void {
    this.guards |= OBSERVED;
  }

  protected override disconnect(): void {
    this.guards &= ~OBSERVED;
  }

  /** Needs no mark: the journal restores the version edit by edit, which keeps sub-lists valid on the way back. */
  protected override mark(): void {}

  private journal(change: Change<T>): void {
    const restoreVersion = this.saveVersion();
    onRollback(() => {
      this.replay([invertChange(change)]);
      restoreVersion();
    });
  }
}

function asArray<T>(items: Items<T>): T[] {
  return Array.isArray(items) ? items : Array.from(items);
}
