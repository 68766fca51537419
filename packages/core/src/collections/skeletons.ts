import type { EqualityOptions } from '../contracts/collection.js';
import type { ListIterator } from '../contracts/list.js';
import { type ItemAccess, ItemwiseStore } from '../stores/itemwise-store.js';
import { BaseList } from './base/base-list.js';

type Primitive = 'get' | 'set' | 'insert' | 'removeAt' | 'listIterator';

/**
 * Hides the subclass's version of a method behind the inherited one, which checks, notifies and then calls it. So a
 * direct `list.set(…)` is observed like any other write. Returns the subclass's version.
 */
function takeOver<T, N extends Primitive>(list: BaseList<T>, name: N): BaseList<T>[N] | undefined {
  const inherited = BaseList.prototype[name];
  const own = list[name];
  // Not configurable: a class field of this name would get past the notifications, so defining one throws.
  Object.defineProperty(list, name, { value: inherited, writable: true });
  return own === inherited ? undefined : (own.bind(list) as BaseList<T>[N]);
}

function required<F>(method: F | undefined, name: string): F {
  if (!method) throw new TypeError(`${name}: the subclass must implement it, as a method`);
  return method;
}

/**
 * A list over storage with random access. Supply `size` and `get` for a read-only list. Override the methods `set`,
 * `insert` and `removeAt` with bare edits of the storage, and every other method, view and notification follows.
 * Indexes are checked before they reach you. Change the storage by no other route.
 */
export abstract class AbstractList<T> extends BaseList<T> {
  constructor({ equals }: EqualityOptions<T> = {}) {
    const store = new ItemwiseStore<T>(() => access);
    store.equality = equals;
    super(store);
    const access: ItemAccess<T> = {
      size: () => this.size,
      get: required(takeOver(this, 'get'), 'get'),
      set: takeOver(this, 'set'),
      insert: takeOver(this, 'insert'),
      removeAt: takeOver(this, 'removeAt'),
    };
  }

  abstract override get size(): number;
  abstract override get(index: number): T;
}

/** Item access through a cursor that is kept between calls, so that walking the list is O(1) a step. */
function accessByCursor<T>(size: () => number, open: (index: number) => ListIterator<T>): ItemAccess<T> {
  let cursor = open(0);
  const at = (index: number): ListIterator<T> => {
    if (Math.abs(cursor.nextIndex() - index) > 2) cursor = open(index);
    while (cursor.nextIndex() > index) cursor.previous();
    while (cursor.nextIndex() < index) cursor.next();
    return cursor;
  };
  const past = (index: number): ListIterator<T> => {
    at(index).next();
    return cursor;
  };
  const { set, add, remove } = cursor as Partial<ListIterator<T>>;
  return {
    size,
    get: (index) => at(index).next(),
    set: set && ((index, item) => past(index).set(item)),
    insert: add && ((index, item) => at(index).add(item)),
    removeAt: remove && ((index) => past(index).remove()),
  };
}

/**
 * A list over storage that is walked. Supply `size` and the method `listIterator`. Where your iterator has `set`,
 * `add` and `remove`, every other method, view and notification follows. Change the storage by no other route.
 */
export abstract class AbstractSequentialList<T> extends BaseList<T> {
  constructor({ equals }: EqualityOptions<T> = {}) {
    const store = new ItemwiseStore<T>(() => accessByCursor(() => this.size, listIterator));
    store.equality = equals;
    super(store);
    const listIterator = required(takeOver(this, 'listIterator'), 'listIterator');
  }

  abstract override get size(): number;
  abstract override listIterator(index?: number): ListIterator<T>;
}
