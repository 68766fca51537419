import { checkFunction, checkIndex, checkRange, collect, optionsOf } from '../../contracts/checks.js';
import type { KeyOptions, ReconcileOptions } from '../../contracts/collection.js';
import type { List, ListIterator } from '../../contracts/list.js';
import { compareFor, naturalOrder } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import type { Source } from '../../graph/source.js';
import { SubList } from '../../mirrors/sub-list.js';
import type { Items } from '../../structures/structure.js';
import { fresh, KIND, type Kind, WRAP, writable } from '../brand.js';
import { ListCursor } from '../support/cursor.js';
import { moveItem, plan, removeItem, removeRange, replaceRange, sortItems } from '../support/edits.js';
import { reconcileTo } from '../support/reconcile.js';
import { requireItems } from './base-collection.js';
import { BaseLinear, insertAll } from './base-linear.js';

export class BaseList<T> extends BaseLinear<T> implements List<T> {
  /** @internal */
  override get [KIND](): Kind {
    return 'list';
  }

  /** @internal */
  override [WRAP](source: Source<T>): BaseList<T> {
    return new BaseList(source);
  }

  override reversed(): List<T> {
    return super.reversed() as List<T>;
  }

  override listIterator(index = 0): ListIterator<T> {
    return new ListCursor(this, index);
  }

  get(index: number): T {
    const source = fresh(this);
    checkIndex('get', index, source.size);
    return source.get(index);
  }

  top(): T {
    const source = requireItems(fresh(this), 'top');
    return source.get(source.size - 1);
  }

  peek(depth: number): T {
    const source = fresh(this);
    checkIndex('peek', depth, source.size, 'depth');
    return source.get(source.size - 1 - depth);
  }

  compareTo(other: Iterable<T>, comparator: Comparator<T> = naturalOrder): number {
    checkFunction('compareTo', comparator);
    const ours = this.toArray();
    const theirs = collect('compareTo', other);
    for (let index = 0; index < ours.length && index < theirs.length; index++) {
      const order = compareFor('compareTo', comparator, ours[index], theirs[index]);
      if (order) return Math.sign(order);
    }
    return Math.sign(ours.length - theirs.length);
  }

  subList(from: number, to: number): List<T> {
    const source = fresh(this);
    checkRange('subList', from, to, source.size);
    return new BaseList(new SubList(source, from, to));
  }

  set(index: number, item: T): T {
    const source = writable(this, 'set');
    checkIndex('set', index, source.size);
    const admitted = source.store.admitOne('set', item) as T;
    const previous = source.get(index);
    if (!Object.is(previous, admitted)) source.replace(index, [admitted]);
    return previous;
  }

  insert(index: number, item: T): void {
    const source = writable(this, 'insert');
    checkIndex('insert', index, source.size + 1);
    source.insert(index, [source.store.admitOne('insert', item) as T]);
  }

  insertAll(index: number, items: Iterable<T>): boolean {
    return insertAll(writable(this, 'insertAll'), 'insertAll', items, () => index);
  }

  removeAt(index: number): T {
    const source = writable(this, 'removeAt');
    checkIndex('removeAt', index, source.size);
    return removeItem(source, index);
  }

  removeRange(from: number, to: number): boolean {
    const source = writable(this, 'removeRange');
    checkRange('removeRange', from, to, source.size);
    return removeRange(source, from, to);
  }

  move(from: number, to: number): boolean {
    const source = writable(this, 'move');
    // Passing nothing but identical items changes nothing.
    return moveItem(source, from, to, () => {
      const direction = Math.sign(to - from);
      const item = source.get(from);
      let reached = from;
      while (reached !== to && Object.is(source.get(reached + direction), item)) reached += direction;
      return reached === to;
    });
  }

  sort(comparator: Comparator<T> = naturalOrder): boolean {
    return sortItems(writable(this, 'sort'), comparator);
  }

  replaceAll(replace: (item: T) => T): boolean {
    const source = writable(this, 'replaceAll');
    checkFunction('replaceAll', replace);
    const replacements = plan(source, 'replaceAll', () => source.toArray().map((item) => replace(item)));
    return replaceRange(source, 0, source.store.admit('replaceAll', replacements) as Items<T>);
  }

  reconcile(items: Iterable<T>, options?: KeyOptions<T> & ReconcileOptions): boolean {
    const given = optionsOf('reconcile', options);
    const source = writable(this, 'reconcile');
    return reconcileTo(source, Array.from(source.store.admit('reconcile', items) as Items<T>), given, source.equality);
  }

  push(item: T): void {
    const source = writable(this, 'push');
    source.insert(source.size, [source.store.admitOne('push', item) as T]);
  }

  pop(): T {
    const source = requireItems(writable(this, 'pop'), 'pop');
    return removeItem(source, source.size - 1);
  }
}
