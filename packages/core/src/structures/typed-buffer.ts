import type { ArrayStructure } from './ring.js';
import { type Items, moveByReinserting, reorderByReplacing } from './structure.js';

export type TypedArray = Float64Array | Int32Array | Uint8Array;

/** Shifting this few items costs less than keeping a gap in front of them. */
const FEW = 64;

/** Items side by side in a typed array, with spare room at either end. Every shift is a block copy. */
export class TypedBuffer<T, A extends TypedArray = TypedArray> implements ArrayStructure<T> {
  head = 0;

  constructor(
    public array: A,
    public size: number,
    private readonly decode: (stored: number) => T,
  ) {}

  /** The items `[from, to)` without a copy. */
  view(from = 0, to = this.size): A {
    return this.array.subarray(this.head + from, this.head + to) as A;
  }

  /** Takes `array` as its memory, while it is new and empty. */
  adopt(array: A, size: number): void {
    this.array = array;
    this.size = size;
  }

  get(index: number): T {
    return this.decode(this.array[this.head + index]);
  }

  slice(from: number, to: number): T[] {
    const result = new Array<T>(to - from);
    for (let index = from; index < to; index++) result[index - from] = this.get(index);
    return result;
  }

  push(item: number): void {
    const { array, size } = this;
    const end = this.head + size;
    if (end < array.length) array[end] = item;
    else {
      this.makeRoom(1, false);
      this.array[this.head + size] = item;
    }
    this.size = size + 1;
  }

  insert(index: number, items: Items<T>): void {
    this.openGap(index, items.length);
    this.replace(index, items);
  }

  remove(index: number, count: number): void {
    const { array, head, size } = this;
    if (size > FEW && index < size - index - count) {
      array.copyWithin(head + count, head, head + index);
      this.head += count;
    } else array.copyWithin(head + index, head + index + count, head + size);
    this.size -= count;
  }

  replace(index: number, items: Items<T>): void {
    // A typed array stores booleans as 0 and 1 by itself.
    if (items.length === 1) this.array[this.head + index] = items[0] as number;
    else this.array.set(items as Items<number>, this.head + index);
  }

  move(from: number, to: number): void {
    moveByReinserting(this, from, to);
  }

  reorder(index: number, order: readonly number[]): void {
    reorderByReplacing(this, index, order);
  }

  reserve(capacity: number): void {
    if (capacity > this.array.length - this.head) this.relocate(Math.max(capacity, this.array.length), 0);
  }

  trim(capacity: number): void {
    if (capacity < this.array.length) this.relocate(capacity, 0);
  }

  /** Makes room for `count` items at `index`, by shifting the shorter side. */
  private openGap(index: number, count: number): void {
    const needed = this.size + count;
    const atFront = this.size > FEW && index < this.size - index;
    if (atFront ? this.head < count : this.head + needed > this.array.length) this.makeRoom(count, atFront);
    const { array, head, size } = this;
    if (atFront) {
      array.copyWithin(head - count, head, head + index);
      this.head -= count;
    } else if (index < size) array.copyWithin(head + index + count, head + index, head + size);
    this.size = needed;
  }

  private makeRoom(count: number, atFront: boolean): void {
    const needed = this.size + count;
    // Recentring in place is amortised only while a fair share of the array is spare.
    const capacity = this.array.length >= needed * 1.25 ? this.array.length : Math.max(needed, this.size * 2, 8);
    const halfSpare = (capacity - needed) >> 1;
    this.relocate(capacity, atFront ? halfSpare + count : this.head && halfSpare);
  }

  private relocate(capacity: number, head: number): void {
    const items = this.view();
    if (capacity !== this.array.length)
      this.array = new (this.array.constructor as new (length: number) => A)(capacity);
    this.array.set(items, head);
    this.head = head;
  }
}
