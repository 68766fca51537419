import { checkIndex } from '../../contracts/checks.js';
import { ConcurrentModificationError, IllegalStateError, NoSuchElementError } from '../../contracts/errors.js';
import type { ListIterator } from '../../contracts/list.js';
import type { Source } from '../../graph/source.js';
import type { Writable } from '../../stores/store.js';
import { type Branded, fresh, refuse, writable } from '../brand.js';
import { replaceRange } from './edits.js';

const NO_LIST = 'this is no list';

/** The list iterator of every collection. It goes by index; structures make the neighbouring index cheap. */
export class Cursor<T> implements ListIterator<T> {
  readonly #collection: Branded<T>;
  #index: number;
  /** The index of the item last stepped over; -1 when it may not be set or removed. */
  #last = -1;
  #expected: number;

  constructor(collection: Branded<T>, index: number) {
    const source = fresh(collection);
    checkIndex('listIterator', index, source.size + 1);
    this.#collection = collection;
    this.#index = index;
    this.#expected = source.structure;
  }

  hasNext(): boolean {
    // After an edit by another route, `next` must get its chance to throw.
    const source = fresh(this.#collection);
    return this.#index !== source.size;
  }

  hasPrevious(): boolean {
    return this.#index > 0;
  }

  nextIndex(): number {
    return this.#index;
  }

  previousIndex(): number {
    return this.#index - 1;
  }

  next(): T {
    return this.#step('next', this.#index, this.#index + 1);
  }

  previous(): T {
    return this.#step('previous', this.#index - 1, this.#index - 1);
  }

  remove(): void {
    this.editThrough('remove', (source) => {
      const index = this.requireLast('remove');
      source.remove(index, 1);
      this.jumpTo(index);
    });
  }

  set(item: T): void {
    refuse(this.#collection, 'set', item, NO_LIST);
  }

  add(item: T): void {
    refuse(this.#collection, 'add', item, NO_LIST);
  }

  protected jumpTo(index: number): void {
    this.#index = index;
    this.#last = -1;
  }

  #step(operation: string, over: number, to: number): T {
    const source = fresh(this.#collection);
    this.#check(operation, source);
    if (over < 0 || over >= source.size) throw new NoSuchElementError(`${operation}: no item at index ${over}`);
    this.#last = over;
    this.#index = to;
    return source.get(over);
  }

  /** Takes note of its own edit before a policy or a listener can make another. */
  protected editThrough(operation: string, edit: (source: Writable<T>) => void): void {
    const source = writable(this.#collection, operation);
    this.#check(operation, source);
    source.store.gate.call(() => {
      edit(source);
      this.#expected = source.structure;
    });
  }

  #check(operation: string, source: Source<T>): void {
    if (source.structure !== this.#expected) {
      throw new ConcurrentModificationError(`${operation}: items shifted under the list iterator`);
    }
  }

  protected requireLast(operation: string): number {
    if (this.#last < 0) throw new IllegalStateError(`${operation}: call next or previous first`);
    return this.#last;
  }
}

/** A list's cursor, which also sets and adds. */
export class ListCursor<T> extends Cursor<T> {
  override set(item: T): void {
    this.editThrough('set', (source) =>
      replaceRange(source, this.requireLast('set'), source.store.admit('set', [item]) as T[]),
    );
  }

  override add(item: T): void {
    this.editThrough('add', (source) => {
      const index = this.nextIndex();
      source.insert(index, source.store.admit('add', [item]) as T[]);
      this.jumpTo(index + 1);
    });
  }
}
