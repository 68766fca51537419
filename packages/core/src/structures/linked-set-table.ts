import { LinkedTable } from './linked-table.js';

/** A linked table whose items are its values, and whose keys identify them. */
export class LinkedSetTable<T> extends LinkedTable<unknown, T, T> {
  constructor(private readonly identify: ((item: T) => unknown) | undefined) {
    super();
  }

  itemAt(slot: number): T {
    return (this.identify ? this.values[slot] : this.keys[slot]) as T;
  }

  keyOf(item: T): unknown {
    const { identify } = this;
    return identify ? identify(item) : item;
  }

  protected fill(slot: number, item: T): void {
    this.values[slot] = item;
  }
}
