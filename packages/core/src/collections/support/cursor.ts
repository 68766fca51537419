import { checkIndex } from '../../contracts/checks.js';
import { ConcurrentModificationError, IllegalStateError, NoSuchElementError } from '../../contracts/errors.js';
import type { ListIterator } from '../../contracts/list.js';
import type { Source } from '../../graph/source.js';
import type { Writable } from '../../stores/store.js';
import { type Branded, fresh, KIND, refuse, writable } from '../brand.js';
import { replaceRange } from './edits.js';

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
    this.#edit('remove', (source) => {
      const index = this.#lastIndex('remove');
      source.remove(index, 1);
      this.#index = index;
      this.#last = -1;
    });
  }

  set(item: T): void {
    this.#requireList('set', item);
    this.#edit('set', (source) =>
      replaceRange(source, this.#lastIndex('set'), source.store.admit('set', [item]) as T[]),
    );
  }

  add(item: T): void {
    this.#requireList('add', item);
    this.#edit('add', (source) => {
      source.insert(this.#index, source.store.admit('add', [item]) as T[]);
      this.#index++;
      this.#last = -1;
    });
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
  #edit(operation: string, edit: (source: Writable<T>) => void): void {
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

  #lastIndex(operation: string): number {
    if (this.#last < 0) throw new IllegalStateError(`${operation}: call next or previous first`);
    return this.#last;
  }

  #requireList(operation: string, item: T): void {
    if (this.#collection[KIND] !== 'list') refuse(this.#collection, operation, item, 'this is no list');
  }
}
