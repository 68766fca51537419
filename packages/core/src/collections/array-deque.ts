import type { EqualityOptions } from '../contracts/collection.js';
import { ArrayStore, append } from '../sources/array-store.js';
import type { Gate } from '../sources/gate.js';
import { Ring } from '../structures/ring.js';
import { BaseDeque } from './base-deque.js';
import { filled } from './filled.js';

/** Whether a removal may skip the gate. If so, it is counted here. */
function takesDirectly<T>(gate: Gate<T>, ring: Ring<T>): boolean {
  if (!gate.plain || ring.size === 0) return false;
  gate.edits++;
  return true;
}

/** A deque in a circular array: O(1) at both ends and by index. */
export class ArrayDeque<T> extends BaseDeque<T> {
  readonly #gate: Gate<T>;
  readonly #ring: Ring<T>;

  constructor(items?: Iterable<T> | null, options?: EqualityOptions<T>) {
    const ring = new Ring<T>();
    const store = filled(new ArrayStore(ring), items, options);
    super(store);
    this.#gate = store.gate;
    this.#ring = ring;
  }

  // While nothing observes the deque, work at its ends goes to the ring directly, at the speed of a bare queue.

  override get size(): number {
    return this.#ring.size;
  }

  override add(item: T): boolean {
    return append(this.#gate, this.#ring, item);
  }

  override addLast(item: T): boolean {
    return append(this.#gate, this.#ring, item);
  }

  override addFirst(item: T): boolean {
    if (!this.#gate.plain) return super.addFirst(item);
    this.#ring.unshift(item);
    this.#gate.edits++;
    return true;
  }

  override removeFirst(): T {
    return takesDirectly(this.#gate, this.#ring) ? this.#ring.shift() : super.removeFirst();
  }

  override removeLast(): T {
    return takesDirectly(this.#gate, this.#ring) ? this.#ring.pop() : super.removeLast();
  }

  override pollFirst(): T | undefined {
    return takesDirectly(this.#gate, this.#ring) ? this.#ring.shift() : super.pollFirst();
  }

  override pollLast(): T | undefined {
    return takesDirectly(this.#gate, this.#ring) ? this.#ring.pop() : super.pollLast();
  }
}
