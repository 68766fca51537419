import type { Recorder } from '../changes/recorder.js';
import { isFlood } from '../changes/splicing.js';
import { BaseLiveView } from '../collections/base/base-view.js';
import { SOURCE } from '../collections/brand.js';
import type { Change } from '../contracts/change.js';
import { checkFunction } from '../contracts/checks.js';
import { sameItems } from '../contracts/order.js';
import type { Sequence } from '../contracts/sequence.js';
import type { FilteredView } from '../contracts/view.js';
import type { Source } from '../graph/source.js';
import { readTree } from '../structures/counted-tree.js';
import { SpanTree, spansOf } from '../structures/span-tree.js';
import { itemsAt } from '../structures/structure.js';
import { inputOf } from './kernel/input.js';
import { reread } from './kernel/reread.js';
import { Rule } from './kernel/rule.js';
import { View } from './kernel/view.js';

type Predicate<T> = (item: T) => unknown;

/** The positions of the items that pass. */
function passing<T>(items: readonly T[], passes: Predicate<T>): number[] {
  const positions: number[] = [];
  for (let position = 0; position < items.length; position++) if (passes(items[position])) positions.push(position);
  return positions;
}

/** @internal Holds the items that pass, and of the others only how many lie between them. */
export class FilterSource<T> extends View<T, T> {
  readonly #tree = new SpanTree<T>();

  constructor(
    input: Source<T>,
    readonly predicate: Rule<Predicate<T>>,
  ) {
    super([input], predicate);
    this.equality = input.equality;
  }

  get size(): number {
    return this.#tree.size;
  }

  get(index: number): T {
    return this.#tree.get(index);
  }

  slice(from: number, to: number): T[] {
    return this.#tree.slice(from, to);
  }

  override read(): readonly T[] {
    return readTree(this.#tree);
  }

  acceptsReset(): boolean {
    return this.feed.mayReset;
  }

  protected rebuild(out: Recorder<T>, items = this.inputs[0].read()): void {
    this.transition(out, () => {
      const { setting } = this.predicate;
      const positions = this.inputs[0].positionsWhere?.(setting) ?? passing(items, setting);
      const inPlace = this.inputsInPlace && sameItems(positions, this.#tree.positions());
      this.#tree.load(itemsAt(items, positions), spansOf(positions));
      return inPlace;
    });
  }

  protected override adjust(out: Recorder<T>): void {
    const items = reread(this.inputs[0]);
    if (this.acceptsReset()) this.rebuild(out, items);
    else this.#refilter(0, items, out);
  }

  protected update(changes: Change<T>[], out: Recorder<T>): void {
    const tree = this.#tree;
    if (isFlood(changes, this.inputs[0].size) && this.acceptsReset()) {
      this.rebuild(out);
      return;
    }
    for (const change of changes) {
      if (change.type === 'move') this.#move(change.from, change.to, change.item, out);
      else if (change.type === 'reorder') this.#reorder(change.index, change.order, out);
      else if (change.type === 'replace' && change.items.length === 1)
        this.#replace(change.index, change.items[0], out);
      else if (change.type === 'replace') this.#refilter(change.index, change.items, out);
      else if (change.type === 'insert') {
        const offsets = passing(change.items, this.predicate.setting);
        const items = itemsAt(change.items, offsets);
        let rank = tree.rankAt(change.index);
        tree.splice(change.index, 0, change.items.length, items, offsets);
        for (const item of items) out.insert(rank++, item);
      } else {
        const rank = tree.rankAt(change.index);
        const leaving = tree.slice(rank, tree.rankAt(change.index + change.items.length));
        tree.splice(change.index, change.items.length, 0);
        for (const item of leaving) out.remove(rank, item, change.evicted);
      }
    }
  }

  /** `refilter` for one item, the commonest edit. */
  #replace(position: number, item: T, out: Recorder<T>): void {
    const tree = this.#tree;
    const { setting: predicate } = this.predicate;
    const passes = predicate(item);
    const rank = tree.rankAt(position);
    if (tree.distance !== 0) {
      if (passes) out.insert(tree.choose(position, item), item);
    } else if (passes) {
      out.replace(rank, item, tree.get(rank));
      tree.replace(rank, [item]);
    } else {
      out.remove(rank, tree.get(rank));
      tree.release(rank);
    }
  }

  /** Tests the items that now stand from `index` on, and records place by place how they differ from the old. */
  #refilter(index: number, items: readonly T[], out: Recorder<T>): void {
    const tree = this.#tree;
    const offsets = passing(items, this.predicate.setting);
    const start = tree.rankAt(index);
    const end = tree.rankAt(index + items.length);
    const before = tree.slice(start, end);
    const places = tree.positions(start, end);
    for (let old = 0, kept = 0; old < places.length || kept < offsets.length; ) {
      const was = old < places.length ? places[old] - index : items.length;
      const is = kept < offsets.length ? offsets[kept] : items.length;
      if (was < is) out.remove(start + kept, before[old++]);
      else if (was > is) out.insert(start + kept++, items[is]);
      else out.replace(start + kept++, items[is], before[old++]);
    }
    if (end - start < tree.size || index > 0) {
      tree.splice(index, items.length, items.length, itemsAt(items, offsets), offsets);
    } else tree.load(itemsAt(items, offsets), spansOf(offsets));
  }

  #move(from: number, to: number, item: T, out: Recorder<T>): void {
    const rank = this.#tree.rankAt(from);
    const newRank = this.#tree.moveChosen(from, to);
    if (newRank >= 0) out.move(rank, newRank, item);
  }

  #reorder(index: number, order: readonly number[], out: Recorder<T>): void {
    const tree = this.#tree;
    const start = tree.rankAt(index);
    const end = tree.rankAt(index + order.length);
    // Each old place's rank, counted from 1 so that 0 is an item that fails.
    const ranks = new Int32Array(order.length);
    tree.positions(start, end).forEach((position, rank) => {
      ranks[position - index] = rank + 1;
    });
    const offsets = passing(order, (from) => ranks[from]);
    const shownOrder = offsets.map((offset) => ranks[order[offset]] - 1);
    tree.splice(index, order.length, order.length, itemsAt(tree.slice(start, end), shownOrder), offsets);
    out.reorder(start, shownOrder);
  }
}

class BaseFilteredView<T> extends BaseLiveView<T> implements FilteredView<T> {
  setPredicate(predicate: Predicate<T>): void {
    checkFunction('setPredicate', predicate);
    (this[SOURCE] as FilterSource<T>).predicate.swap('setPredicate', predicate);
  }
}

/** The live `array.filter(predicate)`. One predicate call and O(log n) for each new item. */
export function filtered<T, U extends T>(source: Sequence<T>, predicate: (item: T) => item is U): FilteredView<U>;
export function filtered<T>(source: Sequence<T>, predicate: (item: T) => unknown): FilteredView<T>;
export function filtered<T>(source: Sequence<T>, predicate: Predicate<T>): FilteredView<T> {
  checkFunction('filtered', predicate);
  return new BaseFilteredView(new FilterSource(inputOf('filtered', source), new Rule(predicate)));
}
