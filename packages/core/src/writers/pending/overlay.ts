import { sameContent } from '../../changes/content.js';
import { MANY_EDITS } from '../../changes/records.js';
import { ifComparable } from '../../collections/base/base-set.js';
import { memberTest } from '../../collections/support/search.js';
import type { Change } from '../../contracts/change.js';
import { sameItems } from '../../contracts/order.js';
import { asOneCall, beforeCallEnds } from '../../engine/calls.js';
import { onRollback } from '../../engine/journal.js';
import { inScope, scope } from '../../engine/scope.js';
import type { Source } from '../../graph/source.js';
import { EntrySet } from '../../mirrors/map-parts.js';
import { Mirror } from '../../mirrors/mirror.js';
import type { Interceptor, Reconciliation, Selection } from '../../stores/interceptor.js';
import type { Store } from '../../stores/store.js';
import { sameEntry } from '../../structures/entry.js';
import { type Author, author } from '../author.js';
import { asEcho } from '../echo.js';
import { type Item, isAbsent, lastSeen, type State, stateOf } from '../item.js';
import { type Trail, trailOf, type Witness } from '../trail.js';
import { type Holder, ItemLog } from './item-log.js';
import { keepOnTop } from './keep-on-top.js';
import { keepsNothing, putOf, type Write } from './writes.js';

/** An optimistic edit, which must learn of its items. */
interface Edit extends Author, Holder {
  add(overlay: Overlay, item: Item): void;
}

const overlays = new WeakMap<object, Overlay>();

export function overlayOf(store: Store<unknown>): Overlay {
  return overlays.get(store) ?? new Overlay(trailOf(store));
}

/** An item as a mirror of its store shows it; nothing if that leaves it out. */
function asSeenBy(source: Source<unknown>, value: unknown): readonly unknown[] {
  if (!(source instanceof Mirror)) return [value];
  const items = asSeenBy(source.source, value);
  const [change] = items.length > 0 ? source.translate([{ type: 'insert', index: 0, items }]) : [];
  return change && 'items' in change ? change.items : [];
}

/** Keeps the pending edits of one store on top of all that happens to it. It is there only while it has any. */
export class Overlay implements Witness, Interceptor<unknown> {
  readonly logs = new Map<Item, ItemLog>();
  /** The items that an external write took from under a pending edit. They go back when the call ends. */
  readonly #displaced = new Set<Item>();

  constructor(readonly trail: Trail) {
    this.#attach();
  }

  /** Whether it is attached with nothing to keep on top. */
  get isIdle(): boolean {
    return this.logs.size === 0 && overlays.get(this.trail.store) === this;
  }

  keeps(): boolean {
    return author !== undefined;
  }

  statesIn(): State[][] {
    return [...this.logs.values()].map((log) => log.states());
  }

  interpret(from: State, to: State): [State, State] | undefined {
    const { item } = to;
    if (author && !this.logs.has(item)) this.#setLog(item, new ItemLog(from, this.trail.follower.isMap));
    return this.record(this.#writeOf(from, to));
  }

  /** Adds a write to its item's log, and returns the states before and after it. */
  record(write: Write): [State, State] | undefined {
    const { item } = write.to;
    const edit = author as Edit | undefined;
    const log = this.logs.get(item);
    if (!log) return undefined;
    edit?.add(this, item);
    if (!isExternal()) {
      // An optimistic edit that changes nothing repeats the pending ones, as after a double click.
      const repeats = edit && write.from.place === write.to.place && sameContent(write.from.value, write.to.value);
      return [log.addOwn(repeats ? { ...write, from: log.uncovered } : write, edit), log.current];
    }
    log.addExternal(write);
    if (this.#displaced.size === 0) beforeCallEnds(() => this.correct());
    this.#displaced.add(item);
    return undefined;
  }

  /** Puts the pending edits back on top, where an external write took them away. */
  correct(): void {
    const targets = [...this.#displaced].flatMap((item) => {
      const [{ value, place }, state] = [item.actual, stateOf(item)];
      const isEqual = sameContent(value, state.value);
      return isEqual && place === state.place ? [] : isEqual ? { ...state, value } : state;
    });
    this.#displaced.clear();
    if (targets.length > 0) asEcho(() => this.show(targets, 'external'));
  }

  /** Brings the collection in line with the logs of some items. */
  show(targets: State[], origin: 'external' | 'revert'): void {
    const states = targets.map(({ item }) => stateOf(item));
    inScope({ ...scope, origin: scope.origin === 'external' ? 'external' : origin }, () =>
      this.trail.restore(targets, targets.length > MANY_EDITS),
    );
    for (const state of states) this.logs.get(state.item)?.advance(state);
  }

  /** Ends the logs that no pending edit needs any more. */
  release(items: Iterable<Item>): void {
    for (const item of items) if (this.logs.get(item)?.pendingHolds.length === 0) this.#setLog(item, undefined);
    if (this.isIdle) this.#detach();
    for (const observer of this.trail.store.feed.observers ?? []) observer.settled?.();
  }

  rewrite(change: Change<unknown>): Change<unknown> | false {
    if (change.type !== 'replace' || !isExternal() || this.trail.follower.passesBy(change)) return change;
    const { index, previous } = change;
    const items = change.items.map((value, offset) => {
      const item = this.trail.follower.anchors.itemAt(index + offset);
      if (!item?.log) return value;
      this.record(this.#writeOf(item.actual, { ...item.actual, value }));
      const shown = item.log.current;
      if (isAbsent(shown) || sameContent(shown.value, value)) return value;
      return sameContent(shown.value, previous[offset]) ? previous[offset] : shown.value;
    });
    if (sameItems(items, change.items)) return change;
    this.trail.store.data.replace(index, items);
    return !sameItems(items, previous) && { ...change, items };
  }

  putAgain(value: unknown): void {
    const { follower, store } = this.trail;
    const position = store.indexOfKey(follower.keyOf(value));
    const item = position < 0 ? undefined : follower.anchors.itemAt(position);
    if (!item?.log) return;
    const to = { ...item.actual, value };
    asOneCall(() => this.record(putOf(follower.isMap, to, to)));
  }

  sorted(source: Source<unknown>): void {
    if (source.size < this.trail.store.size) return;
    for (const { actual } of this.logs.keys()) {
      if (!isAbsent(actual)) this.record({ from: { ...actual, place: undefined }, to: actual, offers: false });
    }
  }

  removeHidden(source: Source<unknown>, selection: Selection<unknown>, retains: boolean): void {
    const hidden = [...this.logs.keys()].filter((item) => isAbsent(item.actual));
    if (hidden.length === 0) return;
    const isSelected = typeof selection === 'function' ? selection : keyTest(source, selection);
    for (const item of hidden) {
      if (!asSeenBy(source, item.lastValue).some((value) => !isSelected(value) === retains)) continue;
      asOneCall(() => this.record({ from: lastSeen(item), to: item.actual, offers: false }));
    }
  }

  reconcile(source: Source<unknown>, plan: Reconciliation<unknown>): (() => void) | undefined {
    if (isExternal() && source.size === this.trail.store.size) return keepOnTop(this, plan, source.flipped);
    // The user's own reconcile is made from what is shown, unless it opens another document.
    if (!scope.undoable) this.removeHidden(source, [], true);
    return undefined;
  }

  /** A move only finds the item there, and so does an edit by position. The user's edit of a row builds on that row. */
  #writeOf(from: State, to: State): Write {
    const { isMap, source } = this.trail.follower;
    const replacesKey = source.lookup && from.value !== to.value && !isAbsent(from) && !isAbsent(to);
    const isPut = replacesKey && (isExternal() || (isMap && keepsNothing(from, to)));
    return isPut ? putOf(isMap, from, to) : { from, to, offers: isAbsent(from) };
  }

  #setLog(item: Item, log: ItemLog | undefined): void {
    const previous = this.logs.get(item);
    onRollback(() => this.#setLog(item, previous));
    item.log = log;
    if (log) this.logs.set(item, log);
    else this.logs.delete(item);
  }

  #attach(): void {
    const { trail } = this;
    onRollback(() => this.#detach());
    overlays.set(trail.store, this);
    trail.join(this);
    trail.store.gate.intercept(this);
  }

  #detach(): void {
    const { trail } = this;
    onRollback(() => this.#attach());
    overlays.delete(trail.store);
    trail.leave(this);
    trail.store.gate.intercept(undefined);
  }
}

function isExternal(): boolean {
  return scope.origin === 'external' && !author;
}

/** A test for the items that `keys` name, as the collection's own `delete` would find them. */
function keyTest(source: Source<unknown>, keys: readonly unknown[]): (value: unknown) => unknown {
  if (!source.lookup) return memberTest(source, keys);
  const table = source.lookup.createTable<boolean>();
  for (const key of keys) ifComparable(() => table.set(key, true));
  const isMap = source.equality === sameEntry && !(source instanceof EntrySet);
  return (value) => ifComparable(() => table.get(isMap ? (value as unknown[])[0] : value));
}
