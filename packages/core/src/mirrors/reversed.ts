import { extentOf, growthOf } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import type { Demand } from '../graph/feed.js';
import type { Part, Source, Walk } from '../graph/source.js';
import type { Steps } from '../structures/iterator.js';
import type { Items } from '../structures/structure.js';
import { Mirror } from './mirror.js';

function flip<T>(items: ArrayLike<T>): T[] {
  return Array.from(items).reverse();
}

function flipOrder(order: readonly number[]): number[] {
  return order.map((from) => order.length - 1 - from).reverse();
}

/** A change as seen from the other end of a sequence that had `size` items before it. */
function flipChange<T>(change: Change<T>, size: number): Change<T> {
  if (change.type === 'move') return { ...change, from: size - 1 - change.from, to: size - 1 - change.to };
  if (change.type === 'insert') return { ...change, index: size - change.index, items: flip(change.items) };
  const index = size - change.index - extentOf(change);
  if (change.type === 'reorder') return { ...change, index, order: flipOrder(change.order) };
  if (change.type === 'remove') return { ...change, index, items: flip(change.items) };
  return { ...change, index, items: flip(change.items), previous: flip(change.previous) };
}

export class Reversed<T> extends Mirror<T> {
  constructor(source: Source<T>) {
    super(source);
    this.flipped = !source.flipped;
  }

  override refresh(walk?: Walk, start = 0, end = 0): void {
    super.refresh(walk, -end, end && (-start || Infinity));
  }

  override prepare(demand: Demand, isReversed?: boolean): void {
    super.prepare(demand, !isReversed);
  }

  override get(index: number): T {
    return super.get(this.size - 1 - index);
  }

  override slice(from: number, to: number): T[] {
    return super.slice(this.size - to, this.size - from).reverse();
  }

  override indexOfKey(key: unknown): number {
    const index = super.indexOfKey(key);
    return index < 0 ? -1 : this.size - 1 - index;
  }

  override steps(backward: boolean): Steps<T> {
    return super.steps(!backward);
  }

  override partSteps(part: Part, backward: boolean): Steps<unknown> {
    return super.partSteps(part, !backward);
  }

  override partSlice(part: Part, from: number, to: number): unknown[] {
    return super.partSlice(part, this.size - to, this.size - from).reverse();
  }

  override insert(index: number, items: Items<T>): void {
    super.insert(this.size - index, flip(items));
  }

  override remove(index: number, count: number, evicted?: boolean): void {
    super.remove(this.size - index - count, count, evicted);
  }

  override replace(index: number, items: Items<T>): void {
    super.replace(this.size - index - items.length, flip(items));
  }

  override move(from: number, to: number): void {
    super.move(this.size - 1 - from, this.size - 1 - to);
  }

  override reorder(index: number, order: readonly number[]): void {
    super.reorder(this.size - index - order.length, flipOrder(order));
  }

  override translate(changes: readonly Change<T>[]): Change<T>[] {
    let size = changes.reduce((after, change) => after - growthOf(change), this.size);
    return changes.map((change) => {
      const flipped = flipChange(change, size);
      size += growthOf(change);
      return flipped;
    });
  }
}
