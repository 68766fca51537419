/** The slot that stands both before the first item and after the last. */
export const END = 0;

const FIRST_CAPACITY = 8;

/**
 * A circular doubly linked list over numbered slots. The links sit in one typed array, so an item costs no object.
 *
 *     links[2 * slot] = next slot        links[2 * slot + 1] = previous slot
 *
 * Free slots form a second list through their next links.
 */
export class Chain<V> {
  size = 0;
  values: V[] = [];
  /** Whether it has only been appended to, so that each slot is its position plus one. */
  isDense = true;
  private links = new Int32Array(2 * FIRST_CAPACITY);
  private firstFree = END;
  private firstUnused = 1;

  next(slot: number): number {
    return this.links[2 * slot];
  }

  previous(slot: number): number {
    return this.links[2 * slot + 1];
  }

  /** The slot `steps` after `slot`, or before it for negative steps. */
  walk(slot: number, steps: number): number {
    let at = slot;
    for (let left = Math.abs(steps); left > 0; left--) at = this.links[2 * at + +(steps < 0)];
    return at;
  }

  /** What `read` gives for `count` slots from `first` on. */
  readRun<R>(first: number, count: number, read: (slot: number) => R): R[] {
    const result = new Array<R>(count);
    for (let index = 0, slot = first; index < count; index++, slot = this.next(slot)) result[index] = read(slot);
    return result;
  }

  /** Links a new slot in front of `before` and returns it. */
  protected attach(value: V, before: number): number {
    let slot = this.firstFree;
    if (slot !== END) this.firstFree = this.next(slot);
    else {
      slot = this.firstUnused++;
      if (slot >= this.values.length) this.grow(Math.max(FIRST_CAPACITY, 2 * this.values.length));
    }
    if (before !== END) this.isDense = false;
    this.values[slot] = value;
    this.link(slot, before);
    this.size++;
    return slot;
  }

  protected detach(slot: number): void {
    this.unlink(slot);
    this.values[slot] = undefined as V;
    this.links[2 * slot] = this.firstFree;
    this.firstFree = slot;
    // Slots cannot be renumbered under running loops, so memory goes back only when none is in use.
    if (--this.size === 0 && this.firstUnused > 1024) this.reset();
  }

  protected relink(slot: number, before: number): void {
    this.unlink(slot);
    this.link(slot, before);
  }

  /** Sets the lengths itself: arrays left to grow by appending keep up to half as much again in reserve. */
  grow(capacity: number): void {
    this.values.length = capacity;
    if (2 * capacity <= this.links.length) return;
    const links = new Int32Array(2 * capacity);
    links.set(this.links);
    this.links = links;
  }

  protected reset(): void {
    this.size = 0;
    this.isDense = true;
    this.values = [];
    this.links = new Int32Array(2 * FIRST_CAPACITY);
    this.firstFree = END;
    this.firstUnused = 1;
  }

  private link(slot: number, before: number): void {
    const { links } = this;
    const after = links[2 * before + 1];
    links[2 * slot] = before;
    links[2 * slot + 1] = after;
    links[2 * after] = slot;
    links[2 * before + 1] = slot;
  }

  private unlink(slot: number): void {
    const { links } = this;
    const next = links[2 * slot];
    this.isDense = false;
    const previous = links[2 * slot + 1];
    links[2 * previous] = next;
    links[2 * next + 1] = previous;
  }
}
