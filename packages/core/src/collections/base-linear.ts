import { checkIndex } from '../contracts/checks.js';
import type { Writable } from '../sources/source.js';
import type { Items } from '../structures/structure.js';
import { BaseCollection } from './base-collection.js';
import { writable } from './brand.js';
import { removeRange } from './edits.js';
import { findIndex } from './search.js';

/** Inserts at `index`, or at the end. The position is read after the iterable has run. */
export function insertAll<T>(source: Writable<T>, operation: string, items: Iterable<T>, index?: number): boolean {
  const admitted = source.store.admit(operation, items) as Items<T>;
  if (index !== undefined) checkIndex(operation, index, source.size + 1);
  if (admitted.length > 0) source.insert(index ?? source.size, admitted);
  return admitted.length > 0;
}

export function removeLastOccurrence<T>(collection: BaseLinear<T>, item: T): boolean {
  const source = writable(collection, 'removeLastOccurrence');
  const index = findIndex(source, item, true);
  return index >= 0 && removeRange(source, index, index + 1);
}

/** What lists and deques share: any item can go at either end. */
export abstract class BaseLinear<T> extends BaseCollection<T> {
  override forEach(visit: (item: T, index: number) => void, thisArg?: unknown): void {
    super.forEach(visit as (item: T) => void, thisArg);
  }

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
    return insertAll(writable(this, 'addAll'), 'addAll', items);
  }

  #addAtEnd(operation: string, item: T, last: boolean): true {
    const source = writable(this, operation);
    source.insert(last ? source.size : 0, [source.store.admitOne(operation, item) as T]);
    return true;
  }
}
