import { sameContent } from '../changes/content.js';
import { optionsOf } from '../contracts/checks.js';
import type { ReconcileOptions } from '../contracts/collection.js';
import type { LinkedMap } from '../contracts/map.js';
import { naturalOrder } from '../contracts/order.js';
import type { Comparator } from '../contracts/sequence.js';
import { nameWrite } from '../engine/write-name.js';
import type { Source } from '../graph/source.js';
import { LinkedMapStore } from '../stores/linked-map-store.js';
import { storeOf } from '../stores/store.js';
import { collectEntries, type Entry, readEntries } from '../structures/entry.js';
import { BaseAnyMap } from './base/base-any-map.js';
import { SOURCE, WRAP, writable } from './brand.js';
import { moveItem, sortItems } from './support/edits.js';
import { moveNextTo, slotForEnd, slotForIndex } from './support/linked-order.js';
import { matchEntries, reconcileItems } from './support/reconcile.js';

/** As in the JDK, `put` and an access on a reversed view place the entry where the map itself would. */
export class BaseLinkedMap<K, V> extends BaseAnyMap<K, V> implements LinkedMap<K, V> {
  /** Absent on a read-only view. Keyed calls use it directly, to keep up with a bare hash table. */
  readonly #store: LinkedMapStore<K, V> | undefined;

  /** @internal */
  constructor(source: Source<Entry<K, V>>) {
    super(source);
    this.#store = source.readOnly ? undefined : (storeOf(source) as unknown as LinkedMapStore<K, V>);
  }

  /** @internal */
  override [WRAP](source: Source<Entry<K, V>>): BaseLinkedMap<K, V> {
    return new BaseLinkedMap(source);
  }

  override reversed(): LinkedMap<K, V> {
    return super.reversed() as LinkedMap<K, V>;
  }

  override get(key: K): V | undefined {
    return this.#store ? this.#store.access(key) : this.peek(key);
  }

  override has(key: K): boolean {
    return this.#store ? this.#store.data.slots.has(key) : super.has(key);
  }

  override set(key: K, value: V): this {
    this.#writable('set').put(key, value);
    return this;
  }

  override put(key: K, value: V): V | undefined {
    return this.#writable('put').put(key, value);
  }

  override putFirst(key: K, value: V): V | undefined {
    return this.#writable('putFirst').put(key, value, slotForEnd(this[SOURCE], false));
  }

  override putLast(key: K, value: V): V | undefined {
    return this.#writable('putLast').put(key, value, slotForEnd(this[SOURCE], true));
  }

  override putAll(entries: Iterable<readonly [K, V]>): boolean {
    return this.#writable('putAll').putAll(collectEntries('putAll', entries));
  }

  insert(index: number, key: K, value: V): boolean {
    const store = this.#writable('insert');
    const before = slotForIndex(this[SOURCE], index, key);
    return store.gate.didChange(() => {
      store.put(key, value, before);
    });
  }

  move(from: number, to: number): boolean {
    return moveItem(writable(this, 'move'), from, to);
  }

  moveBefore(key: K, anchor: K): boolean {
    return moveNextTo(writable(this, 'moveBefore'), 'moveBefore', key, anchor);
  }

  moveAfter(key: K, anchor: K): boolean {
    return moveNextTo(writable(this, 'moveAfter'), 'moveAfter', key, anchor);
  }

  sort(comparator: Comparator<readonly [K, V]> = (a, b) => naturalOrder(a[0], b[0])): boolean {
    return sortItems(writable(this, 'sort'), comparator);
  }

  reconcile(entries: Iterable<readonly [K, V]>, options: ReconcileOptions | undefined): boolean;
  reconcile(entries: Iterable<readonly [K, V]>): boolean;
  reconcile(entries: Iterable<readonly [K, V]>, options?: ReconcileOptions): boolean {
    const source = writable(this, 'reconcile');
    const same = options?.keepEqual ? sameContent : Object.is;
    // Another iterable may run the user's code, which is free to use the map until the edit begins.
    const after = Array.isArray(entries) ? entries : collectEntries('reconcile', entries);
    return reconcileItems(source, () => matchEntries(source, after, same));
  }

  #writable(operation: string): LinkedMapStore<K, V> {
    nameWrite(operation);
    return this.#store ?? (writable(this, operation) as never);
  }
}

export interface LinkedHashMapOptions {
  /** Whether reading or putting a key moves it to the end, as in an LRU cache. */
  accessOrder?: boolean | undefined;
}

/** A hash map in an order that you arrange: O(1) an edit until it is observed or indexed, then O(log n). */
export class LinkedHashMap<K, V> extends BaseLinkedMap<K, V> {
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: LinkedHashMapOptions) {
    const { accessOrder = false } = optionsOf('constructor', options);
    const store = new LinkedMapStore<K, V>(accessOrder);
    super(store);
    if (Array.isArray(entries) && store.data.load(entries)) return;
    readEntries('constructor', entries ?? [], (key, value) => store.put(key, value));
  }

  /** Whether reading or putting a key moves it to the end. O(1). */
  get accessOrder(): boolean {
    return (this[SOURCE] as LinkedMapStore<K, V>).accessOrder;
  }
}
