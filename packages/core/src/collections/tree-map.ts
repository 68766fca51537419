import { optionsOf } from '../contracts/checks.js';
import { blaming } from '../contracts/order.js';
import type { BoundOptions, ComparatorOptions, RangeOptions } from '../contracts/range.js';
import type { Comparator } from '../contracts/sequence.js';
import type { NavigableMap } from '../contracts/sorted-map.js';
import type { Source } from '../graph/source.js';
import { SortedStore } from '../stores/sorted-store.js';
import { collectEntries, type Entry } from '../structures/entry.js';
import { BaseMap } from './base/base-map.js';
import { SOURCE, WRAP, writable } from './brand.js';
import { SortedOrder } from './support/sorted-order.js';

type MapStore<K, V> = SortedStore<K, V, Entry<K, V>>;

function putEntries<K, V>(operation: string, store: MapStore<K, V>, entries: readonly Entry<K, V>[]): boolean {
  const keys = entries.map((entry) => entry[0]);
  const values = entries.map((entry) => entry[1]);
  return store.putAll(operation, keys, values);
}

export class BaseSortedMap<K, V> extends BaseMap<K, V> implements NavigableMap<K, V> {
  readonly #order = new SortedOrder<K, V, Entry<K, V>>(this[SOURCE]);

  /** @internal */
  override [WRAP](source: Source<Entry<K, V>>): BaseSortedMap<K, V> {
    return new BaseSortedMap(source);
  }

  get comparator(): Comparator<K> | undefined {
    return this.#order.comparator;
  }

  override reversed(): NavigableMap<K, V> {
    return super.reversed() as NavigableMap<K, V>;
  }

  override get(key: K): V | undefined {
    return super.peek(key);
  }

  override peek(key: K): V | undefined {
    return blaming('peek', () => super.peek(key));
  }

  override getOrInsert(key: K, value: V): V {
    this.#requirePlace('getOrInsert', key);
    return super.getOrInsert(key, value);
  }

  override getOrInsertComputed(key: K, compute: (key: K) => V): V {
    this.#requirePlace('getOrInsertComputed', key);
    return super.getOrInsertComputed(key, compute);
  }

  override set(key: K, value: V): this {
    this.#put('set', key, value);
    return this;
  }

  override put(key: K, value: V): V | undefined {
    return this.#put('put', key, value);
  }

  override putAll(entries: Iterable<readonly [K, V]>): boolean {
    writable(this, 'putAll');
    const collected = collectEntries('putAll', entries);
    for (const entry of collected) this.#order.requireInside('putAll', entry[0]);
    return putEntries('putAll', this.#order.store, collected);
  }

  override putFirst(key: never, value: never): never {
    return super.putFirst(key, value) as never;
  }

  override putLast(key: never, value: never): never {
    return super.putLast(key, value) as never;
  }

  lowerEntry(key: K): readonly [K, V] | undefined {
    return this.#order.before('lowerEntry', key, false);
  }

  floorEntry(key: K): readonly [K, V] | undefined {
    return this.#order.before('floorEntry', key, true);
  }

  ceilingEntry(key: K): readonly [K, V] | undefined {
    return this.#order.after('ceilingEntry', key, true);
  }

  higherEntry(key: K): readonly [K, V] | undefined {
    return this.#order.after('higherEntry', key, false);
  }

  lowerKey(key: K): K | undefined {
    return this.#order.before('lowerKey', key, false)?.[0];
  }

  floorKey(key: K): K | undefined {
    return this.#order.before('floorKey', key, true)?.[0];
  }

  ceilingKey(key: K): K | undefined {
    return this.#order.after('ceilingKey', key, true)?.[0];
  }

  higherKey(key: K): K | undefined {
    return this.#order.after('higherKey', key, false)?.[0];
  }

  headMap(to: K, options?: BoundOptions): NavigableMap<K, V> {
    return this[WRAP](this.#order.head('headMap', to, options));
  }

  tailMap(from: K, options?: BoundOptions): NavigableMap<K, V> {
    return this[WRAP](this.#order.tail('tailMap', from, options));
  }

  subMap(from: K, to: K, options?: RangeOptions): NavigableMap<K, V> {
    return this[WRAP](this.#order.between('subMap', from, to, options));
  }

  #put(operation: string, key: K, value: V): V | undefined {
    this.#requirePlace(operation, key);
    return this.#order.store.put(operation, key, value);
  }

  #requirePlace(operation: string, key: K): void {
    writable(this, operation);
    this.#order.requireInside(operation, key);
  }
}

/** A map in the comparator order of its keys: O(log n) for every edit, search and position. */
export class TreeMap<K, V> extends BaseSortedMap<K, V> {
  readonly #store: MapStore<K, V>;

  constructor(entries?: Iterable<readonly [K, V]> | null, options?: ComparatorOptions<K>) {
    const { comparator } = optionsOf('constructor', options);
    const store: MapStore<K, V> = new SortedStore(comparator, true);
    super(store);
    this.#store = store;
    putEntries('constructor', store, collectEntries('constructor', entries ?? []));
  }

  // The whole map has no range to check, so its keyed calls go straight to the store.

  override get(key: K): V | undefined {
    return this.#store.peek(key);
  }

  override set(key: K, value: V): this {
    this.#store.put('set', key, value);
    return this;
  }

  override put(key: K, value: V): V | undefined {
    return this.#store.put('put', key, value);
  }

  override delete(key: K): boolean {
    return this.#store.gate.plain ? this.#store.delete(key) : super.delete(key);
  }
}
