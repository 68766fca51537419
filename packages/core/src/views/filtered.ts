import type { Recorder } from '../changes/recorder.js';
import { BaseView } from '../collections/base-view.js';
import { SOURCE } from '../collections/brand.js';
import type { Change } from '../contracts/change.js';
import { checkFunction } from '../contracts/checks.js';
import type { Sequence } from '../contracts/sequence.js';
import type { FilteredView } from '../contracts/view.js';
import type { Source } from '../sources/source.js';
import { HIDDEN, type Masked, MaskedTree } from '../structures/masked-tree.js';
import { inputOf } from './input.js';
import { View } from './view.js';

type Predicate<T> = (item: T) => unknown;

function visible<T>(items: Masked<T>[]): T[] {
  return items.filter((item) => item !== HIDDEN) as T[];
}

/** Records how the same places change from one masking to another. `start` is the first's visible position. */
function recordMasking<T>(start: number, before: Masked<T>[], after: Masked<T>[], out: Recorder<T>): void {
  let index = start;
  for (let place = 0; place < after.length; place++) {
    const previous = before[place];
    const item = after[place];
    if (item === HIDDEN) {
      if (previous !== HIDDEN) out.remove(index, previous);
    } else if (previous === HIDDEN) out.insert(index++, item);
    else out.replace(index++, item, previous);
  }
}

/** Holds a place for every item of the source, and hides those that fail. */
class FilterSource<T> extends View<T, T> {
  private readonly tree = new MaskedTree<T>();
  private readonly predicate: { current: Predicate<T> };

  constructor(input: Source<T>, predicate: Predicate<T>) {
    super([input]);
    this.equality = input.equality;
    this.predicate = { current: predicate };
  }

  get size(): number {
    return this.tree.visibleSize;
  }

  get(index: number): T {
    return this.slice(index, index + 1)[0];
  }

  slice(from: number, to: number): T[] {
    return this.tree.sliceVisible(from, to);
  }

  setPredicate(predicate: Predicate<T>): void {
    this.retune('setPredicate', this.predicate, predicate, (out) => {
      const items = this.inputs[0].toArray();
      const visibility = new Uint8Array(items.length);
      for (let place = 0; place < items.length; place++) if (predicate(items[place])) visibility[place] = 1;
      this.tree.remask(items, visibility, (index, item, shown) =>
        shown ? out.insert(index, item) : out.remove(index, item),
      );
    });
  }

  protected rebuild(out: Recorder<T>): void {
    this.transition(out, () => {
      const masked = this.mask(this.inputs[0].toArray());
      const hiddenAsBefore = (item: Masked<T>, place: number): boolean =>
        (item === HIDDEN) === (masked[place] === HIDDEN);
      const inPlace = this.inputsInPlace && this.tree.toArray().every(hiddenAsBefore);
      this.tree.load(masked);
      return inPlace;
    });
  }

  protected update(changes: Change<T>[], out: Recorder<T>): void {
    const { tree } = this;
    for (const change of changes) {
      if (change.type === 'move') {
        const item = tree.get(change.from);
        const from = tree.visibleBefore(change.from);
        tree.move(change.from, change.to);
        if (item !== HIDDEN) out.move(from, tree.visibleBefore(change.to), item);
        continue;
      }
      const { index } = change;
      const start = tree.visibleBefore(index);
      if (change.type === 'insert') {
        const masked = this.mask(change.items);
        tree.insert(index, masked);
        let at = start;
        for (const item of masked) if (item !== HIDDEN) out.insert(at++, item);
      } else if (change.type === 'remove') {
        for (const item of visible(tree.slice(index, index + change.items.length)))
          out.remove(start, item, change.evicted);
        tree.remove(index, change.items.length);
      } else if (change.type === 'replace') {
        const masked = this.mask(change.items);
        recordMasking(start, tree.slice(index, index + masked.length), masked, out);
        tree.replace(index, masked);
      } else {
        let count = 0;
        const ranks = tree
          .slice(index, index + change.order.length)
          .map((item) => (item === HIDDEN ? HIDDEN : count++));
        out.reorder(start, visible<number>(change.order.map((from) => ranks[from])));
        tree.reorder(index, change.order);
      }
    }
  }

  private mask(items: readonly T[]): Masked<T>[] {
    const passes = this.predicate.current;
    return items.map((item) => (passes(item) ? item : HIDDEN));
  }
}

class Filtered<T> extends BaseView<T> implements FilteredView<T> {
  setPredicate(predicate: Predicate<T>): void {
    checkFunction('setPredicate', predicate);
    (this[SOURCE] as FilterSource<T>).setPredicate(predicate);
  }
}

/** The live `array.filter(predicate)`. While observed: one predicate call and O(log n) for each new item. */
export function filtered<T, U extends T>(source: Sequence<T>, predicate: (item: T) => item is U): FilteredView<U>;
export function filtered<T>(source: Sequence<T>, predicate: (item: T) => unknown): FilteredView<T>;
export function filtered<T>(source: Sequence<T>, predicate: Predicate<T>): FilteredView<T> {
  checkFunction('filtered', predicate);
  return new Filtered(new FilterSource(inputOf('filtered', source), predicate));
}
