import type { Recorder } from '../../changes/recorder.js';
import { extentOf, growthOf, invertOrder, isEviction } from '../../changes/records.js';
import { areBulkSplices, isBulk, isFlood } from '../../changes/splicing.js';
import type { Change } from '../../contracts/change.js';
import { compareFor, sameItems } from '../../contracts/order.js';
import { asOneCall } from '../../engine/calls.js';
import { NO_RECORDS, type Observer } from '../../graph/feed.js';
import type { Source, Walk } from '../../graph/source.js';
import { Reversed } from '../../mirrors/reversed.js';
import type { Steps } from '../../structures/iterator.js';
import { itemsAt } from '../../structures/structure.js';
import { LazyView } from '../kernel/lazy-view.js';
import type { Rule } from '../kernel/rule.js';
import { Backwards } from './backwards.js';
import { Front } from './front.js';
import { mergeSplices } from './merge.js';
import { type KeyTable, type Order, throughHolders } from './order.js';
import { byPosition, isMostOf, selectFront } from './select.js';

const GROWTH = 8;

/**
 * Sorts only as far as it is read. The front is in order and ends with a pivot. The rest is only counted: each of its
 * items was found to come after the pivot, and a record about one names the last position as a stand-in. Sorting
 * further takes a pass over all items. Each is paid for by many edits, or else makes the front eight times as long.
 */
export class SortSource<T, O = T> extends LazyView<T, T> {
  #front: Front<T>;
  /** The number of items behind the front. */
  #rest = 0;
  /** The pivot's id. `undefined` when every item belongs to the front, and -1 when that is empty. */
  #pivot: number | undefined = undefined;
  /** Whether the item that the rest was compared with is gone or has changed. */
  #lostPivot = false;
  #editsSincePass = 0;
  /** How many positions observers may hold. */
  #wanted = 0;
  /** The sort key of each item of the source, until that changes. */
  #sourceKeys: KeyTable | undefined = undefined;
  /** When the original recovers, this one's mail still has the item at fault. */
  readonly #idle: Observer<unknown> = {
    receive: (changes) => changes.length === 0 && this.invalidate(),
    ...NO_RECORDS,
  };

  /** `adapt` turns the rule's order into its own, for a view that stands in for `twin` in another form. */
  constructor(
    input: Source<T>,
    readonly rule: Rule<Order<O>>,
    private readonly adapt: (order: Order<O>) => Order<T>,
    private readonly twin?: Source<unknown>,
  ) {
    super([input], rule);
    this.equality = input.equality;
    this.#front = new Front(adapt(rule.current), [], [], [], []);
  }

  /** By id. */
  get items(): T[] {
    return this.#front.items;
  }

  get size(): number {
    return this.#front.size + this.#rest;
  }

  get(index: number): T {
    return this.slice(index, index + 1)[0];
  }

  slice(from: number, to: number): T[] {
    this.prepare(to);
    return this.#front.slice(from, to);
  }

  override steps(backward: boolean): Steps<T> {
    this.prepare(Infinity);
    return super.steps(backward);
  }

  override prepare(count: number): void {
    this.#wanted = Math.max(this.#wanted, count);
    if (!this.isComplete && count >= this.#front.size) asOneCall(() => this.withCallbacks(() => this.#readOn()));
  }

  override acceptsReset(): boolean {
    return this.feed.reach() < Infinity;
  }

  override reverse(): Source<T> {
    return new Backwards(this, this.flip());
  }

  /** The reversed source, sorted the other way. That is this view backwards, with its front at the other end. */
  flip(): Source<T> {
    const flip = ({ compare, flipped }: Order<T>): Order<T> => flipped?.() ?? { compare: (a, b) => compare(b, a) };
    return new SortSource(
      new Reversed(this.inputs[0]),
      this.rule,
      (order) => flip(this.adapt(order)),
      this as Source<unknown>,
    );
  }

  override sortHolders<H>(hold: (input: Source<T>) => Source<H>, itemOf: (holder: H) => T): Source<H> {
    return new SortSource(hold(this.inputs[0]), this.rule, (order) => throughHolders(this.adapt(order), itemOf));
  }

  get isComplete(): boolean {
    return this.#pivot === undefined;
  }

  // Whoever observes a stand-in expects the original to be kept up to date too.

  protected override refreshInputs(walk: Walk): void {
    // If the comparator throws, it does so once, for the original.
    if (this.observed) this.twin?.refresh(walk);
    super.refreshInputs(walk);
  }

  protected override connect(): void {
    super.connect();
    this.twin?.observe(this.#idle);
  }

  protected override disconnect(): void {
    this.twin?.unobserve(this.#idle);
    super.disconnect();
  }

  protected rebuild(out: Recorder<T>, atLeast = 0): void {
    const { size } = this.inputs[0];
    // Unobserved, only comparing the items tells whether the version may stay.
    const wanted =
      !this.observed && this.isComplete && size === this.size ? size : Math.max(atLeast, this.feed.reach());
    this.transitionTo(out, isMostOf(wanted, size), () => this.#load(this.adapt(this.rule.current), wanted, undefined));
    this.#wanted = wanted;
  }

  protected override adjust(out: Recorder<T>): void {
    if (!this.isComplete || !isMostOf(this.feed.reach(), this.size)) {
      this.rebuild(out);
      return;
    }
    const old = this.#front;
    const order = this.adapt(this.rule.current);
    if (!order.keyOf && !old.order.keyOf) old.resort(out, order);
    else {
      const places = invertOrder(old.byOrder.toArray(), old.items.length);
      this.#load(order, Infinity, undefined);
      out.reorder(0, itemsAt(itemsAt(places, old.bySource.toArray()), this.#front.byOrder.toArray()));
    }
  }

  protected update(changes: Change<T>[], out: Recorder<T>): void {
    this.gaveStandIns = !this.isComplete;
    this.#sourceKeys = undefined;
    this.#editsSincePass += changes.length;
    if (!this.isComplete && changes.some(({ type }) => type === 'reorder')) {
      // Any tie may have changed. Growing the front keeps a run of small reorders from costing a pass each.
      this.rebuild(out, GROWTH * this.#front.size);
    } else if (this.#isCheaperToRebuild(changes)) {
      this.rebuild(out);
    } else {
      this.#applyAll(changes, out);
      const isInOrder = this.#front.isInOrder();
      if (!this.isComplete) {
        if (!isInOrder || this.#lostPivot || this.#front.size <= this.#wanted) {
          if (!this.#extend()) this.publishReset();
        }
      } else if (!isInOrder) this.#front.resort(out);
      // Merging nothing numbers the items afresh, which gives back the room of those that left.
      else if (this.#front.freeIds.length > 1024 + 3 * this.size) this.#front = mergeSplices(this.#front, [], out);
    }
  }

  #isCheaperToRebuild(changes: Change<T>[]): boolean {
    const isMany = isFlood(changes, this.size) || (areBulkSplices(changes, this.size) && !changes.some(isEviction));
    return isMany && this.acceptsReset();
  }

  #applyAll(changes: Change<T>[], out: Recorder<T>): void {
    for (let next = 0; next < changes.length; ) {
      const start = next++;
      let extent = extentOf(changes[start]);
      const resizes = growthOf(changes[start]) !== 0;
      while (resizes && next < changes.length && growthOf(changes[next]) !== 0) extent += extentOf(changes[next++]);
      const many = this.isComplete && isBulk(extent, this.size);
      if (many && resizes) this.#front = mergeSplices(this.#front, changes.slice(start, next), out);
      else for (let at = start; at < next; at++) this.#apply(changes[at], many, out);
    }
  }

  #apply(change: Change<T>, many: boolean, out: Recorder<T>): void {
    const front = this.#front;
    if (change.type === 'move') this.#move(change.from, change.to, change.item, out);
    else if (change.type === 'reorder') {
      const { index, order } = change;
      front.bySource.reorder(index, order);
      if (many || order.length * 2 > this.size) front.resort(out);
      else front.reorderTies(front.bySource.slice(index, index + order.length), out);
    } else {
      const { index, items } = change;
      for (let offset = 0; offset < items.length; offset++) {
        if (change.type === 'insert') this.#insert(index + offset, items[offset], out);
        else if (change.type === 'remove') this.#remove(index, items[offset], change.evicted, out);
        else this.#replace(index + offset, items[offset], change.previous[offset], many, out);
      }
      if (many && change.type === 'replace') front.resort(out);
    }
  }

  #insert(position: number, item: T, out: Recorder<T>): void {
    const front = this.#front;
    const key = front.keyOf(item);
    front.shift(position, 1);
    out.insert(this.#belongs(position, key) ? front.add(position, item, key) : front.size + this.#rest++, item);
  }

  #remove(position: number, item: T, evicted: boolean, out: Recorder<T>): void {
    const front = this.#front;
    const id = front.idAt(position);
    out.remove(id < 0 ? front.size + --this.#rest : this.#drop(id), item, evicted);
    front.shift(position, -1);
  }

  #replace(position: number, item: T, previous: T, staysInPlace: boolean, out: Recorder<T>): void {
    const front = this.#front;
    const key = front.keyOf(item);
    const id = front.idAt(position);
    const index = id < 0 ? this.size - 1 : front.byOrder.indexOf(id);
    if (id >= 0) front.set(id, item, key);
    out.replace(index, item, previous);
    if (!staysInPlace) this.#settle(id, index, position, item, key, out);
  }

  #move(from: number, to: number, item: T, out: Recorder<T>): void {
    const front = this.#front;
    const id = front.idAt(from);
    front.bySource.moveChosen(from, to);
    if (id >= 0) this.#settle(id, front.byOrder.indexOf(id), to, item, front.keys[id], out);
    else {
      // It may have passed a tie in the rest.
      if (this.#rest > 1) out.move(this.size - 2, this.size - 1, item);
      this.#settle(id, this.size - 1, to, item, front.keyOf(item), out);
    }
  }

  /** Finds the place of an item that was replaced or moved: in the front, if `id` is not -1, or in the rest. */
  #settle(id: number, index: number, position: number, item: T, key: unknown, out: Recorder<T>): void {
    const front = this.#front;
    if (id >= 0) {
      if (id !== this.#pivot && this.#belongs(position, key)) {
        front.relocate(id, index, out);
        return;
      }
      this.#drop(id);
      this.#rest++;
      out.move(index, this.size - 1, item);
    }
    if (!this.#belongs(position, key)) return;
    out.move(this.size - 1, front.add(position, item, key), item);
    this.#rest--;
  }

  #belongs(position: number, key: unknown): boolean {
    const pivot = this.#pivot;
    if (pivot === undefined || pivot < 0) return pivot === undefined;
    const front = this.#front;
    const order = compareFor('sorted', front.order.compare, key, front.keys[pivot]);
    return order ? order < 0 : front.bySource.rankAt(position) <= front.rankOf(pivot);
  }

  #drop(id: number): number {
    const front = this.#front;
    const index = front.drop(id);
    if (id === this.#pivot) {
      this.#pivot = front.size > 0 ? front.byOrder.get(front.size - 1) : -1;
      this.#lostPivot = true;
    }
    return index;
  }

  /** A read changes nothing that was read before, even among items without an order. The next edit sorts those anew. */
  #readOn(): void {
    const old = this.#front;
    if (this.#extend()) return;
    const positions = old.bySource.positions();
    const known = new Set(old.byOrder.toArray().map((id) => positions[old.rankOf(id)]));
    this.#load(old.order, Infinity, undefined);
    this.#front.putFirst(known);
  }

  /** Sorts further, and says whether the old front is still its beginning. */
  #extend(): boolean {
    const old = this.#front;
    // Where the edits since the last pass have paid for this one, the front may be as short as it is wanted.
    const count = this.#editsSincePass > this.size / 8 ? 0 : GROWTH * old.size;
    this.#load(old.order, Math.max(this.#wanted, count), this.#sourceKeys);
    const common = Math.min(old.size, this.#front.size);
    return sameItems(old.slice(0, common), this.#front.slice(0, common));
  }

  #load(order: Order<T>, count: number, knownKeys: KeyTable | undefined): void {
    const all = this.inputs[0].read();
    const table = knownKeys ?? order.tabulate?.(all);
    const rows = table ?? byPosition(all, order.compare);
    const { positions, pivot } = selectFront(all.length, rows, count);
    const items = itemsAt(all, positions);
    this.#front = new Front(order, items, table ? positions.map(table.keyAt) : items, positions, rows.sort(positions));
    this.#rest = all.length - items.length;
    this.#pivot = pivot < 0 ? undefined : positions.indexOf(pivot);
    this.#lostPivot = false;
    this.#editsSincePass = 0;
    this.#sourceKeys = pivot < 0 ? undefined : table;
  }
}
