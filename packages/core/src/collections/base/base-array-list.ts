import { checkIndex, checkRange, show } from '../../contracts/checks.js';
import { partOfWrite } from '../../engine/write-name.js';
import { storeOf } from '../../stores/store.js';
import type { ArrayStructure } from '../../structures/ring.js';
import type { Items } from '../../structures/structure.js';
import { fresh, SOURCE, writable } from '../brand.js';
import { removeRange, replaceRange } from '../support/edits.js';
import { BaseList } from './base-list.js';

/** An array or typed array to copy into. */
export interface Target<T> {
  readonly length: number;
  [index: number]: T;
}

const MAX_CAPACITY = 2 ** 31;

/** What the lists in one block of memory add to `List`. */
export abstract class BaseArrayList<T> extends BaseList<T> {
  /** A list of this built-in class with the same items and equality, but no listeners and no policy. O(n). */
  abstract clone(): BaseArrayList<T>;

  /** Makes room, so that appending up to `capacity` items allocates nothing. O(capacity). */
  ensureCapacity(capacity: number): void {
    checkIndex('ensureCapacity', capacity, MAX_CAPACITY, 'capacity');
    this.#structure.reserve(capacity);
  }

  /** Gives back the room beyond `capacity` items, or beyond the size if that is larger. O(n). */
  trim(capacity = 0): void {
    checkIndex('trim', capacity, MAX_CAPACITY, 'capacity');
    this.#structure.trim(Math.max(capacity, this.size));
  }

  /** Cuts the list to `size`, or extends it with `fill`: by default `undefined`, 0 or false. O(difference). */
  resize(size: number, fill?: T): boolean {
    const source = writable(this, 'resize');
    checkIndex('resize', size, MAX_CAPACITY, 'size');
    if (size <= source.size) return removeRange(source, size, source.size);
    return partOfWrite(() => this.addAll(new Array<T>(size - source.size).fill(fill as T)));
  }

  /** Copies `length` items from `from` on into `target` at `offset`: by default, enough to fill it. O(length). */
  getElements<A extends Target<T>>(from: number, target: A, offset = 0, length = target?.length - offset): A {
    const source = fresh(this);
    checkCopy(from, source.size, target, offset, length);
    source.slice(from, from + length).forEach((item, index) => {
      target[offset + index] = item;
    });
    return target;
  }

  /** Overwrites the items from `index` on with `items`, which must fit, as one record. O(items). */
  setElements(index: number, items: Iterable<T>): boolean {
    const source = writable(this, 'setElements');
    const admitted = source.store.admit('setElements', items) as Items<T>;
    checkRange('setElements', index, index + admitted.length, source.size);
    return replaceRange(source, index, admitted);
  }

  get #structure(): ArrayStructure<T> {
    return storeOf(this[SOURCE])?.data as ArrayStructure<T>;
  }
}

export function checkCopy(from: number, size: number, target: Target<unknown>, offset: number, length: number): void {
  if (!Array.isArray(target) && !ArrayBuffer.isView(target)) {
    throw new TypeError(`getElements: the target ${show(target)} is no array`);
  }
  checkIndex('getElements', offset, target.length + 1, 'offset');
  checkIndex('getElements', length, target.length - offset + 1, 'length');
  checkRange('getElements', from, from + length, size);
}
