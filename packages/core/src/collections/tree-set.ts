import { collect, optionsOf } from '../contracts/checks.js';
import type { BoundOptions, ComparatorOptions, RangeOptions } from '../contracts/range.js';
import type { Comparator } from '../contracts/sequence.js';
import type { NavigableSet } from '../contracts/sorted-set.js';
import type { Source } from '../graph/source.js';
import { SortedStore } from '../stores/sorted-store.js';
import { BaseSet } from './base/base-set.js';
import { refuse, SOURCE, WRAP, writable } from './brand.js';
import { SortedOrder } from './support/sorted-order.js';

const NO_PLACING = 'a sorted set places its items itself';

export class BaseSortedSet<T> extends BaseSet<T> implements NavigableSet<T> {
  readonly #order = new SortedOrder<T, T, T>(this[SOURCE]);

  /** @internal */
  override [WRAP](source: Source<T>): BaseSortedSet<T> {
    return new BaseSortedSet(source);
  }

  get comparator(): Comparator<T> | undefined {
    return this.#order.comparator;
  }

  override reversed(): NavigableSet<T> {
    return super.reversed() as NavigableSet<T>;
  }

  override add(item: T): boolean {
    writable(this, 'add');
    this.#order.requireInside('add', item);
    return this.#order.store.add(item);
  }

  override addAll(items: Iterable<T>): boolean {
    writable(this, 'addAll');
    const collected = collect('addAll', items);
    for (const item of collected) this.#order.requireInside('addAll', item);
    return this.#order.store.putAll('addAll', collected, collected);
  }

  override addFirst(item: never): never {
    return refuse(this, 'addFirst', item, NO_PLACING);
  }

  override addLast(item: never): never {
    return refuse(this, 'addLast', item, NO_PLACING);
  }

  lower(item: T): T | undefined {
    return this.#order.before('lower', item, false);
  }

  floor(item: T): T | undefined {
    return this.#order.before('floor', item, true);
  }

  ceiling(item: T): T | undefined {
    return this.#order.after('ceiling', item, true);
  }

  higher(item: T): T | undefined {
    return this.#order.after('higher', item, false);
  }

  headSet(to: T, options?: BoundOptions): NavigableSet<T> {
    return this[WRAP](this.#order.head('headSet', to, options));
  }

  tailSet(from: T, options?: BoundOptions): NavigableSet<T> {
    return this[WRAP](this.#order.tail('tailSet', from, options));
  }

  subSet(from: T, to: T, options?: RangeOptions): NavigableSet<T> {
    return this[WRAP](this.#order.between('subSet', from, to, options));
  }
}

/** A set in comparator order: O(log n) for every edit, search and position. */
export class TreeSet<T> extends BaseSortedSet<T> {
  constructor(items?: Iterable<T> | null, options?: ComparatorOptions<T>) {
    const { comparator } = optionsOf('constructor', options);
    const store = new SortedStore<T, T, T>(comparator, false);
    super(store);
    const collected = collect('constructor', items ?? []);
    store.putAll('constructor', collected, collected);
  }
}
