import { checkLimit, optionsOf } from '../contracts/checks.js';
import type { KeyOptions } from '../contracts/collection.js';
import { nameWrite } from '../engine/write-name.js';
import { MruStore } from '../stores/linked-set-store.js';
import { BaseLinkedSet } from './base/base-linked-set.js';

export interface MruSetOptions<T> extends KeyOptions<T> {
  /** The most items that the set holds. The default is no limit. */
  capacity?: number | undefined;
}

/**
 * The most recently used items, newest first. `add` moves to the front, and `addAll` puts its items there in their
 * order. Overflow is evicted from the back, never the item just added. Costs are those of `LinkedHashSet`.
 */
export class MruSet<T> extends BaseLinkedSet<T> {
  readonly #store: MruStore<T>;

  constructor(items?: Iterable<T> | null, options?: MruSetOptions<T>) {
    const { key, capacity = Infinity } = optionsOf('constructor', options);
    checkLimit('MruSet', 'capacity', capacity);
    const store = new MruStore(key, capacity);
    super(store);
    this.#store = store;
    store.putAll(store.distinct('constructor', items ?? []));
  }

  /** The most items that the set holds. O(1). */
  get capacity(): number {
    return this.#store.capacity;
  }

  /** Changes the capacity and says whether that evicted anything. O(items evicted). */
  setCapacity(capacity: number): boolean {
    checkLimit('setCapacity', 'capacity', capacity);
    nameWrite('setCapacity');
    return this.#store.setCapacity(capacity);
  }
}
