import type { Recorder } from '../../changes/recorder.js';
import { invertOrder } from '../../changes/records.js';
import { compareFor } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import { countLeading, type TreeNode } from '../../structures/counted-tree.js';
import { IdTree } from '../../structures/id-tree.js';
import { firstIntegers, sortedOrder } from '../../structures/sorting.js';
import { SpanTree, spansOf } from '../../structures/span-tree.js';
import { itemsAt } from '../../structures/structure.js';

/**
 * The items of a sorted view that are in order: all, or those at its ends. Each occurrence has an id, and the ids are in
 * two trees: one by source position, to find an item and to break ties, and one sorted. Ids are integers rather than
 * objects, so that bulk work stays within compact arrays.
 */
export class Listing<T> {
  readonly byOrder: IdTree;
  readonly bySource: SpanTree<number>;
  readonly freeIds: number[] = [];
  readonly #sourceLeaves: TreeNode<number>[];

  /** `items` are by id, which is at first the rank among `positions`. */
  constructor(
    public compare: Comparator<T>,
    readonly items: T[],
    positions: number[],
    sortedIds: number[],
    /** The items that have got a new predecessor without being compared with it. */
    public unchecked: number[] = [],
  ) {
    const leaves = new Array<TreeNode<number>>(items.length);
    this.#sourceLeaves = leaves;
    this.bySource = new SpanTree<number>((id, leaf) => {
      leaves[id] = leaf;
    }).load(firstIntegers(items.length), spansOf(positions));
    this.byOrder = new IdTree(sortedIds);
  }

  get size(): number {
    return this.byOrder.size;
  }

  slice(from: number, to: number): T[] {
    return itemsAt(this.items, this.byOrder.slice(from, to));
  }

  /** The id at a source position, or -1. */
  idAt(position: number): number {
    const rank = this.bySource.rankAt(position);
    return this.bySource.distance === 0 ? this.bySource.get(rank) : -1;
  }

  rankOf(id: number): number {
    return this.bySource.positionOf(id, this.#sourceLeaves[id]);
  }

  /** Follows an item that is not listed into (1) or out of (-1) the source. */
  shift(position: number, by: number): void {
    this.bySource.stretch(this.bySource.rankAt(position), by);
  }

  /** Lists the item at a source position, and returns its index. */
  add(position: number, item: T): number {
    const id = this.freeIds.pop() ?? this.items.length;
    this.items[id] = item;
    this.bySource.choose(position, id);
    const index = this.#placeFor(id, false);
    this.byOrder.insert(index, [id]);
    return index;
  }

  /** Takes an item off the list, and returns the index that it had. Its source position stays. */
  drop(id: number): number {
    const index = this.byOrder.indexOf(id);
    this.#checkLater(index + 1);
    this.byOrder.remove(index, 1);
    this.byOrder.forget(id);
    this.bySource.release(this.rankOf(id));
    this.items[id] = undefined as T;
    this.freeIds.push(id);
    return index;
  }

  /**
   * Moves the one item that may be out of place, and returns its index. It compares first, so a comparator that throws
   * leaves it listed.
   */
  relocate(id: number, from: number): number {
    const { byOrder } = this;
    const forward = from + 1 < byOrder.size && this.precedes(byOrder.get(from + 1), id);
    if (!forward && (from === 0 || this.precedes(byOrder.get(from - 1), id))) return from;
    const found = this.#placeFor(id, forward) - +forward;
    // Among items that are out of order, the search may end on the wrong side.
    const to = forward ? Math.max(found, from + 1) : Math.min(found, from - 1);
    this.#checkLater(from + 1);
    byOrder.move(from, to);
    if (to !== found) {
      this.#checkLater(to);
      this.#checkLater(to + 1);
    }
    return to;
  }

  /**
   * Whether each item still follows its neighbour. An item that was changed in place, or has no order, can hide others
   * that are out of order. That shows when it leaves and they meet.
   */
  isInOrder(): boolean {
    const { unchecked } = this;
    if (unchecked.length > 0) this.unchecked = [];
    for (const id of unchecked) {
      const index = this.byOrder.has(id) ? this.byOrder.indexOf(id) : 0;
      if (index > 0 && !this.precedes(this.byOrder.get(index - 1), id)) return false;
    }
    return true;
  }

  /** Overrules the order, until `isInOrder` is next asked. */
  pin(first: number[], last: number[]): void {
    const pinned = new Set([...first, ...last]);
    this.unchecked = this.byOrder.toArray();
    this.byOrder.load([...first, ...this.unchecked.filter((id) => !pinned.has(id)), ...last]);
  }

  /** Sorts the listed items anew, by another order if given. */
  resort(out: Recorder<T>, compare = this.compare): void {
    const ids = sortedOrder('sorted', this.items, compare, this.bySource.toArray());
    this.compare = compare;
    out.reorder(0, itemsAt(invertOrder(this.byOrder.toArray(), this.items.length), ids));
    this.byOrder.load(ids);
  }

  /** Follows a reorder of neighbours in the source. They keep the same places here, and only ties trade them. */
  reorderTies(ids: number[], out: Recorder<T>): void {
    const origins = sortedOrder('sorted', this.items, this.compare, ids).map((id) => this.byOrder.indexOf(id));
    const places = origins.slice().sort((a, b) => a - b);
    for (let end = 0; end < ids.length; ) {
      const start = end++;
      while (places[end] === places[end - 1] + 1) end++;
      const order = origins.slice(start, end).map((origin) => origin - places[start]);
      // More than ties would trade places if items are out of order.
      if (order.some((from) => from < 0 || from >= order.length)) {
        this.resort(out);
        return;
      }
      this.byOrder.reorder(places[start], order);
      out.reorder(places[start], order);
      // Which neighbours are ties was decided without the items around the run.
      this.#checkLater(places[start]);
      this.#checkLater(places[end - 1] + 1);
    }
  }

  precedes(a: number, b: number): boolean {
    return (compareFor('sorted', this.compare, this.items[a], this.items[b]) || this.rankOf(a) - this.rankOf(b)) < 0;
  }

  #checkLater(index: number): void {
    if (index < this.size) this.unchecked.push(this.byOrder.get(index));
  }

  /** The number of items in listing of `id`. If it is listed itself, `passesItself` says on which side. */
  #placeFor(id: number, passesItself: boolean): number {
    return countLeading(this.byOrder, (other) => (other === id ? passesItself : this.precedes(other, id)));
  }
}
