import { MANY_EDITS } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { sameItems } from '../../contracts/order.js';
import { beforeCallEnds } from '../../engine/calls.js';
import { atomically, onRollback } from '../../engine/journal.js';
import { inScope, scope } from '../../engine/scope.js';
import { allOrNothing } from '../../engine/transaction.js';
import type { Interceptor } from '../../stores/gate.js';
import type { Intent } from '../../stores/intent.js';
import type { Store } from '../../stores/store.js';
import { type Author, author } from '../history/author.js';
import { type Item, type ItemEdit, isAbsent, type State, stateOf } from '../tracking/item.js';
import { restore } from '../tracking/restore.js';
import { type PendingClient, type Tracker, trackerOf } from '../tracking/tracker.js';
import { logIntent } from './intents.js';
import { ItemLog } from './item-log.js';
import type { LogEntry } from './log-entry.js';
import { inPhase, phase } from './phase.js';
import { isKnownEqual, keepsNothing, samePosition, upsert, type Write } from './writes.js';

/** An optimistic edit, which must learn of its writes. */
export interface EntryOwner extends Author {
  own(overlay: Overlay, entry: LogEntry): void;
}

/** The overlay of a store that has pending edits. */
export function overlayIn(store: Store<unknown>): Overlay | undefined {
  return store.gate.interceptor as Overlay | undefined;
}

/** Keeps the pending edits of one store on top of all that happens to it. It is attached only while it has any. */
export class Overlay implements PendingClient, Interceptor<unknown> {
  readonly tracker: Tracker;
  readonly logs = new Map<Item, ItemLog>();
  /** The items that an external write took from under a pending edit. They go back when the call ends. */
  readonly #displaced = new Set<Item>();
  /** What the record being announced could not be compared for. The writer gets it once every observer has the record. */
  #failure: { error: unknown } | undefined;

  constructor(store: Store<unknown>) {
    this.tracker = trackerOf(store);
  }

  get isEditing(): boolean {
    return author !== undefined;
  }

  get isExternal(): boolean {
    return scope.origin === 'external' && !author;
  }

  /** Whether the item with this key is shown only because a pending edit inserted it. */
  isInserted(key: unknown): boolean {
    const { store, follower } = this.tracker;
    const index = store.indexOfKey(key);
    const log = index < 0 ? undefined : this.logs.get(follower.anchors.itemAt(index) as Item);
    return !!log && isAbsent(log.uncovered);
  }

  setAttached(isAttached: boolean): void {
    const { gate } = this.tracker.store;
    if (isAttached === (gate.interceptor === this)) return;
    onRollback(() => this.setAttached(!isAttached));
    gate.interceptor = isAttached ? this : undefined;
    this.tracker.setPending(isAttached ? this : undefined);
  }

  intercept(change: Change<unknown>, isVerbatim: boolean): void {
    const record = change.type === 'replace' && !isVerbatim && this.isExternal ? this.#correctAtOnce(change) : change;
    if (record) this.tracker.store.gate.announce(record);
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
  }

  transact(body: () => void): void {
    if (this.isExternal) allOrNothing(body);
    else body();
  }

  declared(intent: Intent<unknown>): void {
    logIntent(this, intent);
  }

  log(from: State, to: State, undoes?: ItemEdit): ItemEdit | undefined {
    const { item } = to;
    if (author && !item.log) this.#setLog(item, new ItemLog(from, this.tracker.follower.isMap));
    if (!item.log) return undefined;
    if (undoes) return this.#addOwn({ from, to }, undoes);
    try {
      return this.#recordChange(from, to);
    } catch (error) {
      this.#failure ??= { error };
      return undefined;
    }
  }

  /** Adds a write to the log of its item, which has one. Returns the entry if the write is this user's. */
  record(write: Write): ItemEdit | undefined {
    const { item } = write.to;
    const log = this.logs.get(item) as ItemLog;
    if (this.isExternal) this.addExternal(write, phase === 'received');
    // An optimistic edit that changes nothing repeats the pending ones, as after a double click.
    else if (author && write.from.place === write.to.place && isKnownEqual(write.from.value, write.to.value)) {
      return this.#addOwn({ ...write, from: log.uncovered });
    } else return this.#addOwn(write);
    return undefined;
  }

  /** If the write cannot be compared, this throws, and the item is put back as it was shown. */
  addExternal(write: Write, sawInserts: boolean): void {
    const { item } = write.to;
    if (this.#displaced.size === 0) beforeCallEnds(() => this.#correct());
    this.#displaced.add(item);
    atomically(() => this.logs.get(item)?.addExternal(write, sawInserts));
    this.tracker.invalidate(item);
  }

  /** Settles the entries of one edit. After a revert, `finish` shows the result. */
  settle(entry: LogEntry, reverts: boolean): void {
    const { item } = entry.after;
    const log = this.logs.get(item) as ItemLog;
    if (reverts) {
      log.revert(entry);
      this.tracker.invalidate(item);
      return;
    }
    log.confirm(entry);
    // A confirm changes nothing that is shown, so an external write of this batch now meets only the other edits.
    if (log.first && this.#displaced.has(item) && item.actual.place !== log.current.place) {
      log.addExternal({ from: log.current, to: item.actual });
    }
  }

  /** Follows `settle`: ends the logs that nothing pending needs any more. */
  finish(items: Iterable<Item>, reverts: boolean): void {
    if (reverts) this.#show([...items], 'revert');
    for (const item of items) if (!this.logs.get(item)?.first) this.#setLog(item, undefined);
    if (this.logs.size === 0) this.setAttached(false);
    for (const observer of this.tracker.store.feed.observers ?? []) observer.settled?.();
  }

  endEdits(items = [...this.logs.keys()]): void {
    for (const item of items) this.logs.get(item)?.end();
    this.finish(items, false);
  }

  /** Reverts every pending write here, without a word to its edit. For a transaction that will roll back. */
  revertAll(): void {
    for (const log of this.logs.values()) {
      for (const entry of log.entries().reverse()) if (entry.status === 'pending') log.revert(entry);
    }
    this.#show([...this.logs.keys()], 'revert');
  }

  visitStates(visit: (state: State) => void): void {
    for (const log of this.logs.values()) for (const entry of log.entries()) entry.allStates().forEach(visit);
  }

  #addOwn(write: Write, undoes?: ItemEdit): LogEntry {
    const { item } = write.to;
    const entry = (this.logs.get(item) as ItemLog).addOwn(write, this.isEditing, undoes);
    (author as EntryOwner | undefined)?.own(this, entry);
    this.tracker.invalidate(item);
    return entry;
  }

  /** Works the pending fields into an external replacement before anybody hears of it. False if nothing is left of it. */
  #correctAtOnce(change: Change<unknown> & { type: 'replace' }): Change<unknown> | false {
    const { follower, store } = this.tracker;
    if (follower.ignores(change)) return change;
    const { index, previous } = change;
    const corrected = (value: unknown, offset: number): unknown => {
      const item = follower.anchors.itemAt(index + offset);
      if (!item?.log) return value;
      this.#recordChange(item.actual, { ...item.actual, value });
      const shown = stateOf(item);
      return isAbsent(shown) ? value : shown.value;
    };
    let items = previous;
    try {
      items = atomically(() => change.items.map(corrected));
    } finally {
      if (!sameItems(items, change.items)) store.data.replace(index, items);
    }
    return !sameItems(items, previous) && { ...change, items };
  }

  /** Puts the pending edits back on top, where an external write took them away. */
  #correct(): void {
    const items = [...this.#displaced];
    this.#displaced.clear();
    inPhase('echo', () => this.#show(items, 'external'));
  }

  /** Brings the collection in line with the logs of some items. */
  #show(items: Item[], origin: 'external' | 'revert'): void {
    const { tracker } = this;
    const targets = items
      .map(stateOf)
      .filter((state) => !Object.is(state.value, state.item.actual.value) || !samePosition(state, state.item.actual));
    if (targets.length === 0) return;
    inScope({ ...scope, origin: scope.origin === 'external' ? 'external' : origin }, () =>
      tracker.muted(() => restore(tracker.follower, targets, targets.length > MANY_EDITS)),
    );
    for (const { item } of targets) tracker.invalidate(item);
  }

  /** A move only finds the item there, and so does an edit by position. The user's edit of a row builds on that row. */
  #recordChange(from: State, to: State): ItemEdit | undefined {
    // A replacement that only brings what the log wants shown comes from the log, and says nothing new.
    if (this.isExternal && from.place === to.place && to.value === stateOf(to.item).value) return undefined;
    const { isMap, source } = this.tracker.follower;
    const replacesKey = source.lookup && from.value !== to.value && !isAbsent(from) && !isAbsent(to);
    const isPut = replacesKey && (this.isExternal || (isMap && keepsNothing(from, to)));
    return this.record(isPut ? upsert(isMap, from, to) : { from, to });
  }

  #setLog(item: Item, log: ItemLog | undefined): void {
    const previous = this.logs.get(item);
    onRollback(() => this.#setLog(item, previous));
    item.log = log;
    if (log) this.logs.set(item, log);
    else this.logs.delete(item);
  }
}
