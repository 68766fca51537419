import { Recorder } from '../changes/recorder.js';
import { extentOf, growthOf, invertOrder } from '../changes/records.js';
import { isBulk } from '../changes/splicing.js';
import { BaseLiveView } from '../collections/base/base-view.js';
import { SOURCE } from '../collections/brand.js';
import type { Change } from '../contracts/change.js';
import { checkFunction } from '../contracts/checks.js';
import { naturalOrder } from '../contracts/order.js';
import type { Comparator, Sequence } from '../contracts/sequence.js';
import type { SortedView } from '../contracts/view.js';
import type { Source } from '../graph/source.js';
import { countLeading } from '../structures/counted-tree.js';
import { IdTree } from '../structures/id-tree.js';
import { firstIntegers, sortedOrder } from '../structures/sorting.js';
import { inputOf } from './kernel/input.js';
import { Rule } from './kernel/rule.js';
import { View } from './kernel/view.js';
import { mergeSplices } from './sorted-merge.js';

/**
 * Gives each occurrence of an item an id, and keeps the ids in two trees: one in source order, to find an item and to
 * break ties, and one sorted. Ids are integers rather than objects, so that bulk work stays within compact arrays.
 */
class SortSource<T> extends View<T, T> {
  /** By id. */
  private items: T[] = [];
  private freeIds: number[] = [];
  private bySource = new IdTree();
  private byOrder = new IdTree();

  constructor(
    input: Source<T>,
    readonly comparator: Rule<Comparator<T>>,
  ) {
    super([input], comparator);
    this.equality = input.equality;
  }

  get size(): number {
    return this.byOrder.size;
  }

  get(index: number): T {
    return this.items[this.byOrder.get(index)];
  }

  slice(from: number, to: number): T[] {
    return this.byOrder.slice(from, to).map((id) => this.items[id]);
  }

  protected override adjust(out: Recorder<T>): void {
    this.resort(out);
  }

  protected rebuild(out: Recorder<T>): void {
    this.transition(out, () => {
      const items = this.inputs[0].toArray();
      this.load(items, sortedOrder('sorted', items, this.comparator.current));
    });
  }

  protected update(changes: Change<T>[], out: Recorder<T>): void {
    for (let next = 0; next < changes.length; ) {
      const start = next++;
      let extent = extentOf(changes[start]);
      const resizes = growthOf(changes[start]) !== 0;
      while (resizes && next < changes.length && growthOf(changes[next]) !== 0) extent += extentOf(changes[next++]);
      const many = isBulk(extent, this.size);
      if (many && resizes) {
        this.merge(changes.slice(start, next), out);
      } else for (let at = start; at < next; at++) this.apply(changes[at], many, out);
    }
    // Merging nothing numbers the items afresh, which gives back the room of those that left.
    if (this.freeIds.length > 1024 + 3 * this.size) this.merge([], undefined);
  }

  private apply(change: Change<T>, many: boolean, out: Recorder<T>): void {
    const { items, bySource, byOrder } = this;
    if (change.type === 'insert') {
      for (let offset = 0; offset < change.items.length; offset++) {
        const id = this.freeIds.pop() ?? items.length;
        items[id] = change.items[offset];
        bySource.insert(change.index + offset, [id]);
        const index = this.placeFor(id, false);
        byOrder.insert(index, [id]);
        out.insert(index, items[id]);
      }
    } else if (change.type === 'remove') {
      for (const item of change.items) {
        const id = bySource.get(change.index);
        const index = byOrder.indexOf(id);
        bySource.remove(change.index, 1);
        byOrder.remove(index, 1);
        out.remove(index, item, change.evicted);
        items[id] = undefined as T;
        this.freeIds.push(id);
      }
    } else if (change.type === 'replace') {
      for (let offset = 0; offset < change.items.length; offset++) {
        const id = bySource.get(change.index + offset);
        const index = byOrder.indexOf(id);
        items[id] = change.items[offset];
        out.replace(index, items[id], change.previous[offset]);
        if (!many) this.relocate(id, index, out);
      }
      if (many) this.resort(out);
    } else if (change.type === 'move') {
      bySource.move(change.from, change.to);
      const id = bySource.get(change.to);
      this.relocate(id, byOrder.indexOf(id), out);
    } else {
      bySource.reorder(change.index, change.order);
      if (many || change.order.length * 2 > this.size) this.resort(out);
      else this.reorderTies(bySource.slice(change.index, change.index + change.order.length), out);
    }
  }

  /** Follows a reorder of neighbours in the source. They keep the same places here, and only ties trade them. */
  private reorderTies(ids: number[], out: Recorder<T>): void {
    const origins = sortedOrder('sorted', this.items, this.comparator.current, ids).map((id) =>
      this.byOrder.indexOf(id),
    );
    const places = origins.toSorted((a, b) => a - b);
    for (let end = 0; end < ids.length; ) {
      const start = end++;
      while (places[end] === places[end - 1] + 1) end++;
      const order = origins.slice(start, end).map((origin) => origin - places[start]);
      this.byOrder.reorder(places[start], order);
      out.reorder(places[start], order);
    }
  }

  /** Moves the one item that may be out of place. It compares first, so a comparator that throws leaves it listed. */
  private relocate(id: number, from: number, out: Recorder<T>): void {
    const { byOrder } = this;
    const forward = from + 1 < byOrder.size && this.precedes(byOrder.get(from + 1), id);
    if (!forward && (from === 0 || this.precedes(byOrder.get(from - 1), id))) return;
    const to = this.placeFor(id, forward) - +forward;
    byOrder.move(from, to);
    out.move(from, to, this.items[id]);
  }

  /** The number of items in front of `id`. If it is listed itself, `passesItself` says on which side. */
  private placeFor(id: number, passesItself: boolean): number {
    return countLeading(this.byOrder, (other) => (other === id ? passesItself : this.precedes(other, id)));
  }

  private precedes(a: number, b: number): boolean {
    const { items, bySource } = this;
    return (this.comparator.current(items[a], items[b]) || bySource.indexOf(a) - bySource.indexOf(b)) < 0;
  }

  private merge(changes: Change<T>[], out: Recorder<T> | undefined): void {
    const layout = { items: this.items, bySource: this.bySource.toArray(), byOrder: this.byOrder.toArray() };
    // Kept apart from `out` until the comparator has had its last chance to throw.
    const pending = out && new Recorder<T>();
    const merged = mergeSplices(layout, changes, this.comparator.current, pending);
    this.load(merged.items, merged.order);
    for (const change of pending?.changes ?? []) out?.add(change);
  }

  private resort(out: Recorder<T>): void {
    const ids = sortedOrder('sorted', this.items, this.comparator.current, this.bySource.toArray());
    const places = invertOrder(this.byOrder.toArray(), this.items.length);
    const order = ids.map((id) => places[id]);
    this.byOrder.load(ids);
    out.reorder(0, order);
  }

  /** Starts afresh, with each item's position in the source as its id. */
  private load(items: T[], order: number[]): void {
    this.items = items;
    this.freeIds = [];
    this.bySource = new IdTree(firstIntegers(items.length));
    this.byOrder = new IdTree(order);
  }
}

/** As `toSorted` does, this puts `undefined` last without asking the comparator. */
function withUndefinedLast<T>(comparator: Comparator<T>): Comparator<T> {
  return (a, b) => (a === undefined || b === undefined ? +(a === undefined) - +(b === undefined) : comparator(a, b));
}

class BaseSortedView<T> extends BaseLiveView<T> implements SortedView<T> {
  setComparator(comparator: Comparator<T> = naturalOrder): void {
    checkFunction('setComparator', comparator);
    (this[SOURCE] as SortSource<T>).comparator.change('setComparator', withUndefinedLast(comparator));
  }
}

/**
 * The live `array.toSorted(comparator)`, in natural order by default, with ties in source order. A changed sort key
 * is a `replace` and a `move`. While observed: O(log n) comparisons for each changed item.
 */
export function sorted<T>(source: Sequence<T>, comparator: Comparator<T> = naturalOrder): SortedView<T> {
  checkFunction('sorted', comparator);
  return new BaseSortedView(new SortSource(inputOf('sorted', source), new Rule(withUndefinedLast(comparator))));
}
