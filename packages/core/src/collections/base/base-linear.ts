import { checkIndex } from '../../contracts/checks.js';
import { partOfWrite } from '../../engine/write-name.js';
import type { Writable } from '../../stores/store.js';
import type { Items } from '../../structures/structure.js';
import { writable } from '../brand.js';
import { removeRange } from '../support/edits.js';
import { findIndex } from '../support/search.js';
import { BaseLiveView } from './base-view.js';

/** The position is asked for after the iterable has run, which may have changed the size. */
export function insertAll<T>(
  source: Writable<T>,
  operation: string,
  items: Iterable<T>,
  position: () => number,
): boolean {
  const admitted = source.store.admit(operation, items) as Items<T>;
  const index = position();
  checkIndex(operation, index, source.size + 1);
  if (admitted.length > 0) source.insert(index, admitted);
  return admitted.length > 0;
}

export function removeLastOccurrence<T>(collection: BaseLinear<T>, item: T): boolean {
  const source = writable(collection, 'removeLastOccurrence');
  const index = findIndex(source, item, true);
  return index >= 0 && removeRange(source, index, index + 1);
}

/** `offerFirst` or `offerLast` where there is always room. */
export function offer<T>(deque: BaseLinear<T>, operation: 'offerFirst' | 'offerLast', item: T): boolean {
  writable(deque, operation);
  return partOfWrite(() => (operation === 'offerFirst' ? deque.addFirst(item) : deque.addLast(item)));
}

/** What lists and deques share: any item can go at either end. */
export abstract class BaseLinear<T> extends BaseLiveView<T> {
  override add(item: T): boolean {
    return this.#addAtEnd('add', item, true);
  }

  override addFirst(item: T): boolean {
    return this.#addAtEnd('addFirst', item, false);
  }

  override addLast(item: T): boolean {
    return this.#addAtEnd('addLast', item, true);
  }

  override addAll(items: Iterable<T>): boolean {
    return insertAll(writable(this, 'addAll'), 'addAll', items, () => this.size);
  }

  #addAtEnd(operation: string, item: T, last: boolean): true {
    const source = writable(this, operation);
    source.insert(last ? source.size : 0, [source.store.admitOne(operation, item) as T]);
    return true;
  }
}
