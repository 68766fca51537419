import { optionsOf } from '../contracts/checks.js';
import type { KeyOptions } from '../contracts/collection.js';
import { LinkedSetStore } from '../stores/linked-set-store.js';
import { BaseLinkedSet } from './base/base-linked-set.js';

/** A hash set in an order that you arrange: O(1) an edit until it is observed or indexed, then O(log n). */
export class LinkedHashSet<T> extends BaseLinkedSet<T> {
  constructor(items?: Iterable<T> | null, options?: KeyOptions<T>) {
    const { key } = optionsOf('constructor', options);
    const store = new LinkedSetStore(key);
    super(store);
    for (const item of store.admit('constructor', items ?? []) as T[]) store.put(item);
  }
}
