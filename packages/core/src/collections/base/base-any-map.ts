import { checkFunction, text } from '../../contracts/checks.js';
import type { SequencedCollection } from '../../contracts/collection.js';
import type { SequencedMap } from '../../contracts/map.js';
import { blaming, sameValueZero, withoutMinusZero } from '../../contracts/order.js';
import type { SequencedSet } from '../../contracts/set.js';
import { nameWrite, partOfWrite } from '../../engine/write-name.js';
import type { Lookup, Source } from '../../graph/source.js';
import { EntrySet, Projection } from '../../mirrors/map-parts.js';
import type { Entry } from '../../structures/entry.js';
import { iteratorOf, mapSteps } from '../../structures/iterator.js';
import { fresh, KIND, type Kind, kindOf, SOURCE, writable } from '../brand.js';
import { removeEverything, removeItem, removeKey } from '../support/edits.js';
import { BaseCollection } from './base-collection.js';
import { BaseSequence } from './base-sequence.js';
import { BaseSet, ifComparable } from './base-set.js';

/** Reading and removing by key. Subclasses know how to put. */
export abstract class BaseAnyMap<K, V> extends BaseSequence<Entry<K, V>> implements SequencedMap<K, V> {
  #keySet: BaseSet<unknown> | undefined;
  #values: BaseCollection<unknown> | undefined;
  #entrySet: BaseSet<Entry<K, V>> | undefined;

  /** @internal */
  get [KIND](): Kind {
    return 'map';
  }

  override reversed(): SequencedMap<K, V> {
    return super.reversed() as SequencedMap<K, V>;
  }

  abstract get(key: K): V | undefined;
  abstract set(key: K, value: V): this;
  abstract put(key: K, value: V): V | undefined;
  abstract putFirst(key: K, value: V): V | undefined;
  abstract putLast(key: K, value: V): V | undefined;
  abstract putAll(entries: Iterable<readonly [K, V]>): boolean;

  peek(key: K): V | undefined {
    return (fresh(this).lookup as Lookup<K, V>).peek(key);
  }

  has(key: K): boolean {
    return (fresh(this).lookup as Lookup).has(key);
  }

  indexOf(key: K): number {
    return fresh(this).indexOfKey(key);
  }

  firstEntry(): readonly [K, V] | undefined {
    return this.at(0);
  }

  lastEntry(): readonly [K, V] | undefined {
    return this.at(-1);
  }

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }

  entries(): MapIterator<[K, V]> {
    // Copies, since a native map's pairs are the caller's to modify, and views and histories share ours.
    return iteratorOf(mapSteps(fresh(this).steps(false), (entry) => [entry[0], entry[1]])) as MapIterator<[K, V]>;
  }

  keys(): MapIterator<K> {
    return iteratorOf(fresh(this).partSteps(0, false)) as MapIterator<K>;
  }

  values(): MapIterator<V> {
    return iteratorOf(fresh(this).partSteps(1, false)) as MapIterator<V>;
  }

  forEach(visit: (value: V, key: K, map: Map<K, V>) => void, thisArg?: unknown): void {
    checkFunction('forEach', visit);
    // Two loops in step, so that no entries are made.
    const values = this.values();
    for (const key of this.keys()) visit.call(thisArg, values.next().value as V, key, this);
    values.next();
  }

  sequencedKeySet(): SequencedSet<K> {
    this.#keySet ??= new BaseSet(new Projection(this[SOURCE] as Source<unknown>, 0));
    return this.#keySet as BaseSet<K>;
  }

  sequencedValues(): SequencedCollection<V> {
    this.#values ??= new BaseCollection(new Projection(this[SOURCE] as Source<unknown>, 1));
    return this.#values as BaseCollection<V>;
  }

  sequencedEntrySet(): SequencedSet<readonly [K, V]> {
    this.#entrySet ??= new BaseSet(new EntrySet(this[SOURCE]));
    return this.#entrySet;
  }

  equals(other: unknown): boolean {
    if (!(kindOf(other) === 'map' || other instanceof Map) || (other as Map<K, V>).size !== this.size) return false;
    const isOurs = ([key, value]: Entry<K, V>): boolean => this.has(key) && sameValueZero(this.peek(key), value);
    return ifComparable(() => [...(other as Map<K, V>)].every(isOurs)) ?? false;
  }

  override toString(): string {
    const shown = (part: unknown): string => (part === this ? '(this Map)' : text(part));
    const parts = this.toArray().map(([key, value]) => `${shown(key)}=${shown(value)}`);
    return `{${parts.join(', ')}}`;
  }

  getOrInsert(key: K, value: V): V {
    return this.#getOrPut('getOrInsert', key, () => value);
  }

  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    return this.#getOrPut('getOrInsertComputed', key, compute);
  }

  delete(key: K): boolean {
    return removeKey(writable(this, 'delete'), key);
  }

  clear(): boolean {
    return removeEverything(writable(this, 'clear'));
  }

  pollFirstEntry(): readonly [K, V] | undefined {
    const source = writable(this, 'pollFirstEntry');
    return source.size > 0 ? removeItem(source, 0) : undefined;
  }

  pollLastEntry(): readonly [K, V] | undefined {
    const source = writable(this, 'pollLastEntry');
    return source.size > 0 ? removeItem(source, source.size - 1) : undefined;
  }

  #getOrPut(operation: string, key: K, compute: (key: K) => V): V {
    writable(this, operation);
    checkFunction(operation, compute);
    if (blaming(operation, () => this.has(key))) return this.get(key) as V;
    const value = compute(withoutMinusZero(key));
    nameWrite(operation);
    partOfWrite(() => this.put(key, value));
    return value;
  }
}
