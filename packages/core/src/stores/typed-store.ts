import { collect } from '../contracts/checks.js';
import type { Items } from '../structures/structure.js';
import { type TypedArray, TypedBuffer } from '../structures/typed-buffer.js';
import { ArrayStore } from './array-store.js';

/** All that differs between the type-specific lists. */
export interface ElementType<T, A extends TypedArray> {
  readonly Array: new (length: number) => A;
  /** Returns the item as the array will hold it, or throws if it cannot hold it exactly. */
  check(operation: string, item: unknown): T;
  decode(stored: number): T;
}

export class TypedStore<T, A extends TypedArray> extends ArrayStore<T> {
  readonly buffer: TypedBuffer<T, A>;

  constructor(readonly type: ElementType<T, A>) {
    const buffer = new TypedBuffer(new type.Array(0), 0, type.decode);
    super(buffer);
    this.buffer = buffer;
  }

  override admit(operation: string, items: Iterable<T>): Items<T> {
    // A typed array of our own kind needs no check, and goes in as one block. Bytes are not booleans, though.
    if (items instanceof this.type.Array && !(items instanceof Uint8Array)) {
      return (items.buffer === this.buffer.array.buffer ? items.slice() : items) as unknown as Items<T>;
    }
    return collect(operation, items).map((item) => this.type.check(operation, item));
  }

  override admitOne(operation: string, item: T): T {
    return this.type.check(operation, item);
  }
}
