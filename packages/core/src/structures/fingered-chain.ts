import { Chain, END } from './chain.js';
import { type Items, moveByReinserting, reorderByReplacing, type Structure } from './structure.js';

interface Finger {
  index: number;
  slot: number;
}

/** How many loops and cursors can walk one list in turn, each in O(1) a step. */
const FINGERS = 4;

/** A linked list by position. It remembers the places used last, so work next to one of them is O(1). */
export class FingeredChain<T> extends Chain<T> implements Structure<T> {
  /** Newest first. */
  private readonly fingers: Finger[] = [];

  get(index: number): T {
    return this.values[this.slotAt(index)];
  }

  slice(from: number, to: number): T[] {
    return this.readRun(this.slotAt(from), to - from, (slot) => this.values[slot]);
  }

  insert(index: number, items: Items<T>): void {
    const before = this.slotAt(index);
    for (let offset = 0; offset < items.length; offset++) this.attach(items[offset], before);
    for (const finger of this.fingers) if (finger.index >= index) finger.index += items.length;
  }

  remove(index: number, count: number): void {
    let slot = this.slotAt(index);
    for (let left = count; left > 0; left--) {
      const next = this.next(slot);
      this.detach(slot);
      slot = next;
    }
    for (const finger of this.fingers) {
      if (finger.index >= index + count) finger.index -= count;
      else if (finger.index >= index) Object.assign(finger, { index, slot });
    }
  }

  replace(index: number, items: Items<T>): void {
    let slot = this.slotAt(index);
    for (let offset = 0; offset < items.length; offset++, slot = this.next(slot)) this.values[slot] = items[offset];
  }

  move(from: number, to: number): void {
    moveByReinserting(this, from, to);
  }

  reorder(index: number, order: readonly number[]): void {
    reorderByReplacing(this, index, order);
  }

  private slotAt(index: number): number {
    let from = END;
    let steps = index < this.size - index ? index + 1 : index - this.size;
    if (Math.abs(steps) <= 1) return this.walk(END, steps);
    let nearest: Finger | undefined;
    for (const finger of this.fingers) {
      if (Math.abs(index - finger.index) >= Math.abs(steps)) continue;
      nearest = finger;
      from = finger.slot;
      steps = index - finger.index;
    }
    const slot = this.walk(from, steps);
    if (nearest && Math.abs(steps) <= 1) {
      nearest.index = index;
      nearest.slot = slot;
    } else if (this.fingers.unshift({ index, slot }) > FINGERS) this.fingers.pop();
    return slot;
  }
}
