import type { EqualityOptions } from '../contracts/collection.js';
import { ArrayStore, append } from '../stores/array-store.js';
import { Ring } from '../structures/ring.js';
import { BaseArrayList } from './base/base-array-list.js';
import { SOURCE } from './brand.js';
import { filled } from './support/filled.js';

/** A list in one array: O(1) by index and at both ends, and an O(n) copy for an edit inside. */
export class ArrayList<T> extends BaseArrayList<T> {
  readonly #gate = (this[SOURCE] as ArrayStore<T>).gate;
  readonly #ring = (this[SOURCE] as ArrayStore<T>).data as Ring<T>;

  constructor(items?: Iterable<T> | null, options?: EqualityOptions<T>) {
    super(filled(new ArrayStore(new Ring<T>()), items, options));
  }

  clone(): ArrayList<T> {
    return new ArrayList(this.toArray(), { equals: this[SOURCE].equality });
  }

  // The hottest calls go to the ring directly: the inherited ones serve every class, which keeps them from inlining.

  override get size(): number {
    return this.#ring.size;
  }

  override get(index: number): T {
    return Number.isInteger(index) && index >= 0 && index < this.#ring.size ? this.#ring.get(index) : super.get(index);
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
}
