import { ConcurrentModificationError } from '../contracts/errors.js';
import { withoutMinusZero } from '../contracts/order.js';
import { Chain, END } from './chain.js';
import { IdTree } from './id-tree.js';
import { DONE, type Steps } from './iterator.js';
import { LoopLog } from './loop-log.js';
import { SlotIndex } from './slot-index.js';
import type { Items, Structure } from './structure.js';

/** A hash table over a chain. The index for positions is built on first need; until then every edit is O(1). */
export abstract class LinkedTable<K, V, T> extends Chain<V> implements Structure<T> {
  slots = new SlotIndex<K>();
  keys: K[] = [];
  index: IdTree | undefined = undefined;
  readonly log = new LoopLog();
  private reorders = 0;

  abstract itemAt(slot: number): T;
  /** As `itemAt`, for a record whose observers take only its key or value, so that its identity need not last. */
  passingItemAt(slot: number): T {
    return this.itemAt(slot);
  }

  abstract keyOf(item: T): K;
  /** Gives a slot the value of `item`. */
  protected abstract fill(slot: number, item: T): void;

  add(key: K, value: V, before: number): number {
    const position = this.index ? this.positionOf(before) : 0;
    const slot = this.attach(value, before);
    this.setKey(slot, key);
    this.index?.insert(position, [slot]);
    return slot;
  }

  addRun(items: Items<T>, before: number): number[] {
    const slots = this.keysOf(items).map((key, at) => {
      const slot = this.attach(undefined as V, before);
      this.setKey(slot, key);
      this.fill(slot, items[at]);
      return slot;
    });
    this.index?.insert(this.positionOf(before), slots);
    return slots;
  }

  setValue(slot: number, value: V): void {
    this.values[slot] = value;
  }

  delete(slot: number): void {
    this.index?.remove(this.positionOf(slot), 1);
    this.slots.delete(this.keys[slot]);
    this.detach(slot);
  }

  moveSlot(slot: number, before: number): void {
    if (this.index) {
      this.index.remove(this.positionOf(slot), 1);
      this.index.insert(this.positionOf(before), [slot]);
    }
    this.relink(slot, before);
    this.reorders++;
  }

  dropIndex(): void {
    this.index = undefined;
  }

  /** The position of a slot; the size for `END`. */
  positionOf(slot: number): number {
    if (slot === END) return this.index?.size ?? this.size;
    return this.isDense ? slot - 1 : this.indexed().indexOf(slot);
  }

  /** The slot at a position; `END` at the size. Within `reach` of an end it walks, and needs no index. */
  slotAt(position: number, reach = 1): number {
    if (this.isDense) return position < this.size ? position + 1 : END;
    if (position < reach) return this.walk(END, position + 1);
    if (this.size - position <= reach) return this.walk(END, position - this.size);
    return this.indexed().get(position);
  }

  /** What `read` gives for the slots at positions `[from, to)`. */
  readRange<R>(from: number, to: number, read: (slot: number) => R): R[] {
    return from < to ? this.readRun(this.slotAt(from, to - from), to - from, read) : [];
  }

  /** The keys or the values at positions `[from, to)`. */
  sliceColumn<R>(column: readonly R[], from: number, to: number): R[] {
    return this.isDense ? column.slice(from + 1, to + 1) : this.readRange(from, to, (slot) => column[slot]);
  }

  get(position: number): T {
    return this.itemAt(this.slotAt(position));
  }

  slice(from: number, to: number): T[] {
    return this.readRange(from, to, (slot) => this.itemAt(slot));
  }

  insert(position: number, items: Items<T>): void {
    this.log.inserted(this.addRun(items, this.slotAt(position)));
  }

  remove(position: number, count: number): void {
    if (count === this.size) {
      if (this.log.page) this.readRange(0, count, (slot) => this.log.removed(slot, END, this.next(slot)));
      this.reset();
      return;
    }
    const slots = this.readRange(position, position + count, Number);
    this.index?.remove(position, count);
    for (const slot of slots) {
      this.releaseKey(slot);
      this.detach(slot);
    }
  }

  replace(position: number, items: Items<T>): void {
    const keys = this.keysOf(items);
    this.readRange(position, position + items.length, Number).forEach((slot, offset) => {
      this.releaseKey(slot);
      this.setKey(slot, keys[offset]);
      this.fill(slot, items[offset]);
    });
  }

  move(from: number, to: number): void {
    this.relink(this.slotAt(from), this.slotAt(to > from ? to + 1 : to));
    this.index?.move(from, to);
    this.reorders++;
  }

  reorder(position: number, order: readonly number[]): void {
    const slots = this.readRange(position, position + order.length, Number);
    const before = this.next(slots[slots.length - 1]);
    for (const from of order) this.relink(slots[from], before);
    this.index?.reorder(position, order);
    this.reorders++;
  }

  /** Steps through the slots as a native `Map` would: additions and removals are safe, a reorder is not. */
  steps<R>(backward: boolean, read: (slot: number) => R): Steps<R> {
    const { reorders } = this;
    const resume = this.log.follow(backward);
    let slot = END;
    return () => {
      if (reorders !== this.reorders) throw new ConcurrentModificationError('next: the order changed during a loop');
      slot = backward ? this.previous(resume(slot)) : this.next(resume(slot));
      if (slot !== END) return read(slot);
      this.log.release();
      return DONE;
    };
  }

  protected override detach(slot: number): void {
    if (this.log.page) this.log.removed(slot, this.previous(slot), this.next(slot));
    this.index?.forget(slot);
    this.keys[slot] = undefined as K;
    super.detach(slot);
  }

  override grow(capacity: number): void {
    super.grow(capacity);
    this.keys.length = capacity;
  }

  protected override reset(): void {
    super.reset();
    this.slots = new SlotIndex();
    this.keys = [];
    this.index = undefined;
  }

  /** A set's key function may throw, so an edit asks for all its keys first. */
  private keysOf(items: Items<T>): K[] {
    return Array.from(items).map((item) => this.keyOf(item));
  }

  private setKey(slot: number, key: K): void {
    this.keys[slot] = withoutMinusZero(key);
    this.slots.set(key, slot, this.size);
  }

  /** Half-way through reconciling by another key, a second slot may already own this one's key. */
  private releaseKey(slot: number): void {
    if (this.slots.get(this.keys[slot]) === slot) this.slots.delete(this.keys[slot]);
  }

  private indexed(): IdTree {
    this.index ??= new IdTree(this.readRun(this.next(END), this.size, Number), this.keys.length);
    return this.index;
  }
}
