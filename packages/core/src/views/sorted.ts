import { Recorder } from '../changes/recorder.js';
import { applyChange, extentOf, growthOf } from '../changes/records.js';
import { BaseView } from '../collections/base-view.js';
import { SOURCE } from '../collections/brand.js';
import type { Change } from '../contracts/change.js';
import { checkFunction } from '../contracts/checks.js';
import { naturalOrder } from '../contracts/order.js';
import type { Comparator, Sequence } from '../contracts/sequence.js';
import type { SortedView } from '../contracts/view.js';
import type { Source } from '../sources/source.js';
import { countLeading } from '../structures/counted-tree.js';
import { inputOf } from './input.js';
import { type Row, RowTree, rowOf } from './rows.js';
import { View } from './view.js';

// During a merge, `stamp` is a row's position in the source, or one of these.
const REMOVED = -1;
const EVICTED = -2;

/** Keeps one row for each item in two trees: one in source order, to find it and to break ties, and one sorted. */
class SortSource<T> extends View<T, T> {
  private readonly bySource = new RowTree<T>('source');
  private readonly byOrder = new RowTree<T>('own');
  private readonly comparator: { current: Comparator<T> };

  constructor(input: Source<T>, comparator: Comparator<T>) {
    super([input]);
    this.equality = input.equality;
    this.comparator = { current: comparator };
  }

  get size(): number {
    return this.byOrder.size;
  }

  get(index: number): T {
    return this.byOrder.get(index).item;
  }

  slice(from: number, to: number): T[] {
    return this.byOrder.items(from, to);
  }

  setComparator(comparator: Comparator<T>): void {
    this.retune('setComparator', this.comparator, comparator, (out) => this.resort(out));
  }

  protected rebuild(out: Recorder<T>): void {
    this.transition(out, () => {
      const rows = this.inputs[0].toArray().map(rowOf);
      this.byOrder.load(rows.slice().sort(this.rowOrder()));
      this.bySource.load(rows);
    });
  }

  protected update(changes: Change<T>[], out: Recorder<T>): void {
    for (let next = 0; next < changes.length; ) {
      const start = next++;
      let extent = extentOf(changes[start]);
      const resizes = growthOf(changes[start]) !== 0;
      while (resizes && next < changes.length && growthOf(changes[next]) !== 0) extent += extentOf(changes[next++]);
      // From here on, one pass over everything is cheaper than a search for each item.
      const many = extent > 32 + this.size / 16;
      if (many && resizes) this.merge(changes.slice(start, next), out);
      else for (let at = start; at < next; at++) this.apply(changes[at], many, out);
    }
  }

  private apply(change: Change<T>, many: boolean, out: Recorder<T>): void {
    const { bySource, byOrder } = this;
    if (change.type === 'insert') {
      const rows = change.items.map(rowOf);
      bySource.insert(change.index, rows);
      for (const row of rows) {
        const index = this.placeFor(row, false);
        byOrder.insert(index, [row]);
        out.insert(index, row.item);
      }
    } else if (change.type === 'remove') {
      for (const row of bySource.slice(change.index, change.index + change.items.length)) {
        const index = byOrder.indexOf(row);
        byOrder.remove(index, 1);
        out.remove(index, row.item, change.evicted);
      }
      bySource.remove(change.index, change.items.length);
    } else if (change.type === 'replace') {
      for (let offset = 0; offset < change.items.length; offset++) {
        const row = bySource.get(change.index + offset);
        const index = byOrder.indexOf(row);
        out.replace(index, change.items[offset], row.item);
        row.item = change.items[offset];
        if (!many) this.relocate(row, index, out);
      }
      if (many) this.resort(out);
    } else if (change.type === 'move') {
      bySource.move(change.from, change.to);
      const row = bySource.get(change.to);
      this.relocate(row, byOrder.indexOf(row), out);
    } else {
      applyChange(bySource, change);
      if (many || change.order.length * 2 > this.size) this.resort(out);
      else this.retie(bySource.slice(change.index, change.index + change.order.length), out);
    }
  }

  /** Follows a reorder of neighbours in the source. They keep the same places here, and only ties trade them. */
  private retie(rows: Row<T>[], out: Recorder<T>): void {
    rows.sort(this.rowOrder());
    const origins = rows.map((row) => this.byOrder.indexOf(row));
    const places = origins.toSorted((a, b) => a - b);
    for (let end = 0; end < rows.length; ) {
      const start = end++;
      while (places[end] === places[end - 1] + 1) end++;
      const order = origins.slice(start, end).map((origin) => origin - places[start]);
      this.byOrder.reorder(places[start], order);
      out.reorder(places[start], order);
    }
  }

  /** Moves the one row that may be out of place. It compares first, so a comparator that throws leaves it listed. */
  private relocate(row: Row<T>, from: number, out: Recorder<T>): void {
    const { byOrder } = this;
    const forward = from + 1 < byOrder.size && this.precedes(byOrder.get(from + 1), row);
    if (!forward && (from === 0 || this.precedes(byOrder.get(from - 1), row))) return;
    const to = this.placeFor(row, forward) - +forward;
    byOrder.move(from, to);
    out.move(from, to, row.item);
  }

  /** The number of rows in front of `row`. If it is listed itself, `passesItself` says on which side. */
  private placeFor(row: Row<T>, passesItself: boolean): number {
    return countLeading(this.byOrder, (other) => (other === row ? passesItself : this.precedes(other, row)));
  }

  private precedes(a: Row<T>, b: Row<T>): boolean {
    return (
      (compareItems(this.comparator.current, a.item, b.item) || this.bySource.indexOf(a) - this.bySource.indexOf(b)) < 0
    );
  }

  /** Works in many inserts and removals: O(n), after sorting the new items. */
  private merge(changes: Change<T>[], out: Recorder<T>): void {
    const rows = this.bySource.spliceAll(changes, (row, evicted) => {
      row.stamp = evicted ? EVICTED : REMOVED;
    });
    const added: Row<T>[] = [];
    rows.forEach((row, position) => {
      row.stamp = position;
      if (!row.own) added.push(row);
    });
    const compare = this.rowOrder();
    added.sort(compare);

    // Kept apart from `out` until the comparator has had its last chance to throw.
    const pending = new Recorder<T>();
    const merged: Row<T>[] = [];
    let next = 0;
    const takeAdded = (): void => pending.insert(merged.push(added[next]) - 1, added[next++].item);
    for (const row of this.byOrder.toArray()) {
      if (row.stamp < 0) pending.remove(merged.length, row.item, row.stamp === EVICTED);
      else {
        while (next < added.length && (compare(added[next], row) || added[next].stamp - row.stamp) < 0) takeAdded();
        merged.push(row);
      }
    }
    while (next < added.length) takeAdded();
    this.byOrder.load(merged);
    for (const change of pending.changes) out.add(change);
  }

  private resort(out: Recorder<T>): void {
    const rows = this.bySource.toArray().sort(this.rowOrder());
    this.byOrder.toArray().forEach((row, index) => {
      row.stamp = index;
    });
    const order = rows.map((row) => row.stamp);
    this.byOrder.load(rows);
    out.reorder(0, order);
  }

  private rowOrder(): Comparator<Row<T>> {
    const { current } = this.comparator;
    return (a, b) => compareItems(current, a.item, b.item);
  }
}

/** As `toSorted` does, this puts `undefined` last without asking the comparator. */
function compareItems<T>(comparator: Comparator<T>, a: T, b: T): number {
  if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
  return comparator(a, b);
}

class Sorted<T> extends BaseView<T> implements SortedView<T> {
  setComparator(comparator: Comparator<T> = naturalOrder): void {
    checkFunction('setComparator', comparator);
    (this[SOURCE] as SortSource<T>).setComparator(comparator);
  }
}

/**
 * The live `array.toSorted(comparator)`, in natural order by default, with ties in source order. A changed sort key
 * is a `replace` and a `move`. While observed: O(log n) comparisons for each changed item.
 */
export function sorted<T>(source: Sequence<T>, comparator: Comparator<T> = naturalOrder): SortedView<T> {
  checkFunction('sorted', comparator);
  return new Sorted(new SortSource(inputOf('sorted', source), comparator));
}
