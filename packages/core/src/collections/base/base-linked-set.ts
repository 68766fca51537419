import { optionsOf } from '../../contracts/checks.js';
import type { KeyOptions, ReconcileOptions } from '../../contracts/collection.js';
import { naturalOrder } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import type { LinkedSet } from '../../contracts/set.js';
import type { Source } from '../../graph/source.js';
import type { LinkedSetStore } from '../../stores/linked-set-store.js';
import { SOURCE, WRAP, writable } from '../brand.js';
import { moveItem, sortItems } from '../support/edits.js';
import { moveNextTo, slotForEnd, slotForIndex } from '../support/linked-order.js';
import { reconcileTo } from '../support/reconcile.js';
import { BaseSet } from './base-set.js';

/** As in the JDK, `add` on a reversed view adds where the set itself would. */
export class BaseLinkedSet<T> extends BaseSet<T> implements LinkedSet<T> {
  /** @internal */
  override [WRAP](source: Source<T>): BaseLinkedSet<T> {
    return new BaseLinkedSet(source);
  }

  override reversed(): LinkedSet<T> {
    return super.reversed() as LinkedSet<T>;
  }

  override add(item: T): boolean {
    return this.#store('add').put(item);
  }

  override addFirst(item: T): boolean {
    return this.#store('addFirst').place(item, slotForEnd(this[SOURCE], false));
  }

  override addLast(item: T): boolean {
    return this.#store('addLast').place(item, slotForEnd(this[SOURCE], true));
  }

  override addAll(items: Iterable<T>): boolean {
    const store = this.#store('addAll');
    return store.putAll(store.distinct('addAll', items));
  }

  insert(index: number, item: T): boolean {
    return this.#store('insert').place(item, slotForIndex(this[SOURCE], index, item));
  }

  move(from: number, to: number): boolean {
    return moveItem(writable(this, 'move'), from, to);
  }

  moveBefore(item: T, anchor: T): boolean {
    return moveNextTo(writable(this, 'moveBefore'), 'moveBefore', item, anchor);
  }

  moveAfter(item: T, anchor: T): boolean {
    return moveNextTo(writable(this, 'moveAfter'), 'moveAfter', item, anchor);
  }

  update(item: T): boolean {
    const store = this.#store('update');
    const slot = store.slotOf(item);
    return slot !== undefined && store.ownIdentity && store.setValue(slot, item);
  }

  sort(comparator: Comparator<T> = naturalOrder): boolean {
    return sortItems(writable(this, 'sort'), comparator);
  }

  reconcile(items: Iterable<T>, options: KeyOptions<T> & ReconcileOptions = {}): boolean {
    const store = this.#store('reconcile');
    const byKey = store.distinct('reconcile', items);
    // Without a `key` option the elements are the keys, in which -0 has become 0.
    const after = [...(store.ownIdentity ? byKey.values() : byKey.keys())] as T[];
    const { key = store.ownIdentity ? store.identify : undefined, keepEqual } = optionsOf('reconcile', options);
    return reconcileTo(writable(this, 'reconcile'), after, { key, keepEqual });
  }

  #store(operation: string): LinkedSetStore<T> {
    return writable(this, operation).store as LinkedSetStore<T>;
  }
}
