import { checkIndex, show } from '../../contracts/checks.js';
import { naturalOrder } from '../../contracts/order.js';
import type { Comparator } from '../../contracts/sequence.js';
import { type ElementType, TypedStore } from '../../stores/typed-store.js';
import type { TypedArray } from '../../structures/typed-buffer.js';
import { type Branded, SOURCE } from '../brand.js';
import { filled } from '../support/filled.js';
import { BaseArrayList, checkCopy, type Target } from './base-array-list.js';

/** The order of a typed array's own `sort`, which puts -0 before 0. */
function nativeOrder(a: unknown, b: unknown): number {
  return naturalOrder(a, b) || +Object.is(b, -0) - +Object.is(a, -0);
}

/** Another number list as its typed array, so that it is copied as a block. */
function asBlock<T>(items: Iterable<T>): Iterable<T> {
  const source = (items as Partial<Branded<T>> | undefined)?.[SOURCE];
  // Through the public method, so that a tracked list registers the read.
  const view = source instanceof TypedStore ? (items as { elements?(): Iterable<T> }).elements?.() : undefined;
  return view ?? items;
}

/** The one implementation of the type-specific lists. A value that the list cannot hold exactly is an error. */
export abstract class BaseTypedList<T, A extends TypedArray> extends BaseArrayList<T> {
  readonly #store: TypedStore<T, A>;

  /** @internal */
  constructor(type: ElementType<T, A>, items: Iterable<T> | null | undefined) {
    const store = filled(new TypedStore(type), items && asBlock(items));
    super(store);
    this.#store = store;
  }

  override addAll(items: Iterable<T>): boolean {
    return super.addAll(asBlock(items));
  }

  override insertAll(index: number, items: Iterable<T>): boolean {
    return super.insertAll(index, asBlock(items));
  }

  override setElements(index: number, items: Iterable<T>): boolean {
    return super.setElements(index, asBlock(items));
  }

  override getElements<B extends Target<T>>(from: number, target: B, offset = 0, length = target?.length - offset): B {
    if (!ArrayBuffer.isView(target)) return super.getElements(from, target, offset, length);
    checkCopy(from, this.size, target, offset, length);
    const { type, buffer } = this.#store;
    if (!(target instanceof type.Array || target instanceof Float64Array)) {
      throw new TypeError(`getElements: a ${target.constructor.name} cannot hold every item exactly`);
    }
    (target as TypedArray).set(buffer.view(from, from + length), offset);
    return target;
  }

  override resize(size: number, fill: T = this.#store.type.decode(0)): boolean {
    return super.resize(size, this.#store.admitOne('resize', fill));
  }

  override sort(comparator?: Comparator<T>): boolean {
    const store = this.#store;
    if (comparator || !store.gate.plain) return super.sort(comparator ?? nativeOrder);
    // Nobody needs the permutation, so the typed array can sort itself.
    const items = store.buffer.view();
    let sortedLength = 1;
    while (sortedLength < items.length && nativeOrder(items[sortedLength - 1], items[sortedLength]) <= 0)
      sortedLength++;
    if (sortedLength >= items.length) return false;
    items.sort();
    store.gate.count('reorder');
    return true;
  }
}

/** What the two number lists add. */
export abstract class BaseNumberList<A extends Float64Array | Int32Array> extends BaseTypedList<number, A> {
  readonly #buffer = (this[SOURCE] as TypedStore<number, A>).buffer;
  readonly #gate = (this[SOURCE] as TypedStore<number, A>).gate;
  readonly #holdsIntegers = this.#buffer.array instanceof Int32Array;

  // Reading and appending must keep up with a bare typed array, so they make no calls while all is well.

  override get size(): number {
    return this.#buffer.size;
  }

  override get(index: number): number {
    const buffer = this.#buffer;
    return Number.isInteger(index) && index >= 0 && index < buffer.size
      ? buffer.array[buffer.head + index]
      : super.get(index);
  }

  override add(item: number): boolean {
    return this.#append(item) || super.add(item);
  }

  override addLast(item: number): boolean {
    return this.#append(item) || super.addLast(item);
  }

  /**
   * The items, in the list's own memory: O(1). The result is good until the next structural edit. Writing to it
   * changes the list, but neither `version` nor any listener, view or history learns of that.
   */
  elements(): A {
    const buffer = this.#buffer;
    return buffer.size === buffer.array.length ? buffer.array : buffer.view();
  }

  #append(item: number): boolean {
    if (typeof item !== 'number' || (this.#holdsIntegers && (item | 0) !== item) || !this.#gate.countIfPlain())
      return false;
    this.#buffer.push(item);
    return true;
  }
}

/** Makes a new, empty list live in `array`. */
export function adopt<L extends BaseNumberList<A>, A extends Float64Array | Int32Array>(
  list: L,
  array: A,
  length: number | undefined,
): L {
  const { type, buffer } = list[SOURCE] as TypedStore<number, A>;
  if (!(array instanceof type.Array)) throw new TypeError(`wrap: ${show(array)} is no ${type.Array.name}`);
  const size = length ?? array.length;
  checkIndex('wrap', size, array.length + 1, 'length');
  buffer.adopt(array, size);
  return list;
}
