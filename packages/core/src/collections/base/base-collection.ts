import { checkFunction, collect } from '../../contracts/checks.js';
import type { CollectionIterator, SequencedCollection } from '../../contracts/collection.js';
import { NoSuchElementError } from '../../contracts/errors.js';
import { blaming, equalInOrder } from '../../contracts/order.js';
import { partOfWrite } from '../../engine/write-name.js';
import type { Source } from '../../graph/source.js';
import { fresh, KIND, type Kind, kindOf, refuse, WRAP, writable } from '../brand.js';
import { Cursor } from '../support/cursor.js';
import {
  positionsWhere,
  removeEverything,
  removeItem,
  removeKey,
  removeRange,
  removeSelected,
} from '../support/edits.js';
import { findIndex, memberTest } from '../support/search.js';
import { BaseSequence } from './base-sequence.js';

const NO_ADDING = 'a view of a map only removes';

export function requireItems<S extends { size: number }>(source: S, operation: string): S {
  if (source.size === 0) throw new NoSuchElementError(`${operation}: the collection is empty`);
  return source;
}

/** Reading and removing. It is the whole of a live view and of a map's values; subclasses know how to add. */
export class BaseCollection<T> extends BaseSequence<T> implements SequencedCollection<T> {
  /** @internal */
  get [KIND](): Kind {
    return 'collection';
  }

  /** @internal */
  [WRAP](source: Source<T>): BaseCollection<T> {
    return new BaseCollection(source);
  }

  override reversed(): SequencedCollection<T> {
    return super.reversed() as SequencedCollection<T>;
  }

  has(item: T): boolean {
    return this.indexOf(item) >= 0;
  }

  indexOf(item: T): number {
    return findIndex(fresh(this), item, false);
  }

  lastIndexOf(item: T): number {
    return blaming('lastIndexOf', () => findIndex(fresh(this), item, true));
  }

  containsAll(items: Iterable<T>): boolean {
    return blaming('containsAll', () => collect('containsAll', items).every((item) => this.has(item)));
  }

  getFirst(): T {
    return requireItems(fresh(this), 'getFirst').get(0);
  }

  getLast(): T {
    const source = requireItems(fresh(this, -1, Infinity), 'getLast');
    return source.get(source.size - 1);
  }

  peekFirst(): T | undefined {
    return this.at(0);
  }

  peekLast(): T | undefined {
    return this.at(-1);
  }

  forEach(visit: (item: T) => void, thisArg?: unknown): void {
    checkFunction('forEach', visit);
    const isSet = this[KIND] === 'set';
    let index = 0;
    for (const item of this) Reflect.apply(visit, thisArg, [item, isSet ? item : index++, this]);
  }

  equals(other: unknown): boolean {
    const kind = kindOf(other);
    if (!(kind === 'collection' || kind === 'list' || Array.isArray(other))) return false;
    const source = fresh(this);
    return equalInOrder(source.toArray(), Array.from(other as Iterable<T>), source.equality);
  }

  listIterator(index = 0): CollectionIterator<T> {
    return new Cursor(this, index);
  }

  add(item: T): boolean {
    return refuse(this, 'add', item, NO_ADDING);
  }

  addFirst(item: T): boolean {
    return refuse(this, 'addFirst', item, NO_ADDING);
  }

  addLast(item: T): boolean {
    return refuse(this, 'addLast', item, NO_ADDING);
  }

  addAll(items: Iterable<T>): boolean {
    return refuse(this, 'addAll', items, NO_ADDING);
  }

  delete(item: T): boolean {
    const source = writable(this, 'delete');
    if (source.lookup) return removeKey(source, item);
    const index = findIndex(source, item, false);
    return index < 0 ? removeSelected(source, [], [item]) : removeRange(source, index, index + 1);
  }

  removeFirst(): T {
    return removeItem(requireItems(writable(this, 'removeFirst'), 'removeFirst'), 0);
  }

  removeLast(): T {
    const source = requireItems(writable(this, 'removeLast'), 'removeLast');
    return removeItem(source, source.size - 1);
  }

  pollFirst(): T | undefined {
    return writable(this, 'pollFirst').size > 0 ? partOfWrite(() => this.removeFirst()) : undefined;
  }

  pollLast(): T | undefined {
    return writable(this, 'pollLast').size > 0 ? partOfWrite(() => this.removeLast()) : undefined;
  }

  removeAll(items: Iterable<T>): boolean {
    return this.#removeMembers('removeAll', items, false);
  }

  retainAll(items: Iterable<T>): boolean {
    return this.#removeMembers('retainAll', items, true);
  }

  removeIf(predicate: (item: T) => unknown): boolean {
    const source = writable(this, 'removeIf');
    checkFunction('removeIf', predicate);
    return removeSelected(source, positionsWhere(source, 'removeIf', predicate), predicate);
  }

  clear(): boolean {
    return removeEverything(writable(this, 'clear'));
  }

  #removeMembers(operation: string, items: Iterable<T>, retains: boolean): boolean {
    const source = writable(this, operation);
    const members = collect(operation, items);
    const isMember = memberTest(source, members);
    const positions = positionsWhere(source, operation, (item) => isMember(item) !== retains);
    return removeSelected(source, positions, members, retains);
  }
}
