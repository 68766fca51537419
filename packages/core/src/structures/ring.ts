import { type Items, mixedArray, reorderByReplacing, type Structure } from './structure.js';

/** A structure in one block of memory whose capacity callers may steer. */
export interface ArrayStructure<T> extends Structure<T> {
  reserve(capacity: number): void;
  trim(capacity: number): void;
}

const SMALLEST = 8;
/** Below this capacity, shrinking saves too little to pay for a queue that fills and drains all the time. */
const SHRINKS_ABOVE = 4096;

/** A circular array with a power-of-two capacity: O(1) at both ends and by index. */
export class Ring<T> implements ArrayStructure<T> {
  size = 0;
  private slots = mixedArray<T>(SMALLEST);
  private mask = SMALLEST - 1;
  private head = 0;
  private shrinksAt = -1;

  get(index: number): T {
    return this.slots[(this.head + index) & this.mask] as T;
  }

  push(item: T): void {
    if (this.size > this.mask) this.reallocate(this.size * 2);
    this.slots[(this.head + this.size++) & this.mask] = item;
  }

  unshift(item: T): void {
    if (this.size > this.mask) this.reallocate(this.size * 2);
    this.head = (this.head - 1) & this.mask;
    this.slots[this.head] = item;
    this.size++;
  }

  shift(): T {
    const slot = this.head;
    this.head = (slot + 1) & this.mask;
    return this.take(slot);
  }

  pop(): T {
    return this.take((this.head + this.size - 1) & this.mask);
  }

  slice(from: number, to: number): T[] {
    const { slots, mask } = this;
    const result = new Array<T>(to - from);
    for (let index = from; index < to; index++) result[index - from] = slots[(this.head + index) & mask] as T;
    return result;
  }

  insert(index: number, items: Items<T>): void {
    const count = items.length;
    this.reserve(this.size + count);
    if (index < this.size - index) {
      this.shiftRange(0, index, -count);
      this.head = (this.head - count) & this.mask;
    } else this.shiftRange(index, this.size, count);
    this.size += count;
    this.replace(index, items);
  }

  remove(index: number, count: number): void {
    const fromFront = index < this.size - index - count;
    if (fromFront) this.shiftRange(0, index, count);
    else this.shiftRange(index + count, this.size, -count);
    for (let left = count; left > 0; left--) {
      if (fromFront) this.shift();
      else this.pop();
    }
  }

  replace(index: number, items: Items<T>): void {
    const { slots, mask, head } = this;
    for (let offset = 0; offset < items.length; offset++) slots[(head + index + offset) & mask] = items[offset];
  }

  move(from: number, to: number): void {
    const item = this.get(from);
    if (from < to) this.shiftRange(from + 1, to + 1, -1);
    else this.shiftRange(to, from, 1);
    this.replace(to, [item]);
  }

  reorder(index: number, order: readonly number[]): void {
    reorderByReplacing(this, index, order);
  }

  reserve(capacity: number): void {
    if (capacity > this.mask + 1) this.reallocate(capacity);
  }

  trim(capacity: number): void {
    if (capacity * 2 <= this.mask + 1) this.reallocate(capacity);
  }

  private take(slot: number): T {
    const item = this.slots[slot] as T;
    this.slots[slot] = undefined;
    if (--this.size === this.shrinksAt) this.reallocate(this.size * 2);
    return item;
  }

  private shiftRange(from: number, to: number, by: number): void {
    const { slots, mask, head } = this;
    if (by < 0) for (let at = head + from; at < head + to; at++) slots[(at + by) & mask] = slots[at & mask];
    else for (let at = head + to - 1; at >= head + from; at--) slots[(at + by) & mask] = slots[at & mask];
  }

  private reallocate(wanted: number): void {
    let capacity = SMALLEST;
    while (capacity < wanted) capacity *= 2;
    const { slots: old, head, mask, size } = this;
    const slots = mixedArray<T>(capacity);
    for (let index = 0; index < size; index++) slots[index] = old[(head + index) & mask];
    this.slots = slots;
    this.mask = capacity - 1;
    this.shrinksAt = capacity > SHRINKS_ABOVE ? this.mask >> 3 : -1;
    this.head = 0;
  }
}
