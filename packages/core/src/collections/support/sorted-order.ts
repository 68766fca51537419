import { optionsOf, show } from '../../contracts/checks.js';
import { compareFor } from '../../contracts/order.js';
import type { BoundOptions, RangeOptions } from '../../contracts/range.js';
import type { Comparator } from '../../contracts/sequence.js';
import type { Source } from '../../graph/source.js';
import { type Bound, KeyRange } from '../../mirrors/key-range.js';
import { Mirror } from '../../mirrors/mirror.js';
import { Reversed } from '../../mirrors/reversed.js';
import type { SortedStore } from '../../stores/sorted-store.js';
import { storeOf } from '../../stores/store.js';

/** Navigation for a tree or any view of it, in that view's own direction and within its range. */
export class SortedOrder<K, V, T> {
  readonly store: SortedStore<K, V, T>;
  readonly comparator: Comparator<K> | undefined;
  private readonly range: KeyRange<K, T> | undefined;

  constructor(private readonly source: Source<T>) {
    this.store = storeOf(source) as unknown as SortedStore<K, V, T>;
    const { compare, comparator } = this.store.data;
    this.comparator = source.flipped ? (a, b) => compare(b, a) : comparator;
    let inner = source;
    while (inner instanceof Mirror && !(inner instanceof KeyRange)) inner = inner.source;
    this.range = inner instanceof KeyRange ? inner : undefined;
  }

  /** The last item before `key`, or at it too. */
  before(operation: string, key: K, inclusive: boolean): T | undefined {
    return this.itemAt(this.countBefore(operation, key, inclusive) - 1);
  }

  /** The first item after `key`, or at it too. */
  after(operation: string, key: K, inclusive: boolean): T | undefined {
    return this.itemAt(this.countBefore(operation, key, !inclusive));
  }

  head(operation: string, key: K, options?: BoundOptions): Source<T> {
    const { inclusive = false } = optionsOf(operation, options);
    return this.narrow(operation, undefined, { key, inclusive });
  }

  tail(operation: string, key: K, options?: BoundOptions): Source<T> {
    const { inclusive = true } = optionsOf(operation, options);
    return this.narrow(operation, { key, inclusive }, undefined);
  }

  between(operation: string, from: K, to: K, options: RangeOptions = {}): Source<T> {
    const { fromInclusive = true, toInclusive = false } = optionsOf(operation, options);
    return this.narrow(operation, { key: from, inclusive: fromInclusive }, { key: to, inclusive: toInclusive });
  }

  /** The source for a narrower range. A side that gets no new bound keeps its own. */
  private narrow(operation: string, from: Bound<K> | undefined, to: Bound<K> | undefined): Source<T> {
    const { flipped, readOnly } = this.source;
    const table = this.store.data;
    const [low, high] = flipped ? [to, from] : [from, to];
    for (const bound of [low, high]) {
      if (!bound) continue;
      // Throws now for a key that has no order.
      table.search(operation, bound.key);
      this.requireInside(operation, bound.key, !bound.inclusive);
    }
    if (low && high && compareFor(operation, table.compare, low.key, high.key) > 0) {
      throw new RangeError(`${operation}: from ${show(from?.key)} comes after to ${show(to?.key)}`);
    }
    const store = this.store as SortedStore<K, unknown, T>;
    const range = new KeyRange(store, low ?? this.range?.low, high ?? this.range?.high);
    const directed = flipped ? new Reversed(range) : range;
    return readOnly ? new Mirror(directed, true) : directed;
  }

  requireInside(operation: string, key: K, closed = false): void {
    if (this.range?.sideOf(operation, key, closed))
      throw new RangeError(`${operation}: ${show(key)} is outside the view's range`);
  }

  private countBefore(operation: string, key: K, inclusive: boolean): number {
    const { flipped, size } = this.source;
    const below = this.store.data.countBelow(operation, key, inclusive !== flipped) - (this.range?.offset ?? 0);
    const clamped = Math.max(0, Math.min(size, below));
    return flipped ? size - clamped : clamped;
  }

  private itemAt(index: number): T | undefined {
    return index >= 0 && index < this.source.size ? this.source.get(index) : undefined;
  }
}
