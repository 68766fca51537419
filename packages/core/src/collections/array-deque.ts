import type { EqualityOptions } from '../contracts/collection.js';
import { ArrayStore, append } from '../stores/array-store.js';
import { Ring } from '../structures/ring.js';
import { BaseDeque } from './base/base-deque.js';
import { SOURCE } from './brand.js';
import { filled } from './support/filled.js';

/** A deque in a circular array: O(1) at both ends and by index. */
export class ArrayDeque<T> extends BaseDeque<T> {
  readonly #gate = (this[SOURCE] as ArrayStore<T>).gate;
  readonly #ring = (this[SOURCE] as ArrayStore<T>).data as Ring<T>;

  constructor(items?: Iterable<T> | null, options?: EqualityOptions<T>) {
    super(filled(new ArrayStore(new Ring<T>()), items, options));
  }

  // While nothing observes the deque, work at its ends goes to the ring directly, at the speed of a bare queue.

  override get size(): number {
    return this.#ring.size;
  }

  override add(item: T): boolean {
    if (this.#gate.countIfPlain()) this.#ring.push(item);
    else append('add', this.#gate, this.#ring, item);
    return true;
  }

  override addLast(item: T): boolean {
    if (this.#gate.countIfPlain()) this.#ring.push(item);
    else append('addLast', this.#gate, this.#ring, item);
    return true;
  }

  override addFirst(item: T): boolean {
    if (!this.#gate.countIfPlain()) return super.addFirst(item);
    this.#ring.unshift(item);
    return true;
  }

  override offerFirst(item: T): boolean {
    return this.#gate.plain ? this.addFirst(item) : super.offerFirst(item);
  }

  override offerLast(item: T): boolean {
    return this.#gate.plain ? this.addLast(item) : super.offerLast(item);
  }

  override removeFirst(): T {
    return this.#ring.size > 0 && this.#gate.countIfPlain() ? this.#ring.shift() : super.removeFirst();
  }

  override removeLast(): T {
    return this.#ring.size > 0 && this.#gate.countIfPlain() ? this.#ring.pop() : super.removeLast();
  }

  override pollFirst(): T | undefined {
    return this.#ring.size > 0 && this.#gate.countIfPlain() ? this.#ring.shift() : super.pollFirst();
  }

  override pollLast(): T | undefined {
    return this.#ring.size > 0 && this.#gate.countIfPlain() ? this.#ring.pop() : super.pollLast();
  }
}
