import { checkFunction, collect } from '../contracts/checks.js';
import { assign } from '../engine/journal.js';
import { allOrNothing } from '../engine/transaction.js';
import { END } from '../structures/chain.js';
import { LinkedSetTable } from '../structures/linked-set-table.js';
import { evict } from './evict.js';
import { LinkedStore } from './linked-store.js';

export class LinkedSetStore<T> extends LinkedStore<unknown, T, T> {
  constructor(private readonly key: ((item: T) => unknown) | undefined) {
    if (key !== undefined) checkFunction('key option', key);
    const table = new LinkedSetTable(key);
    super(
      table,
      (item) => table.keyOf(item as T),
      (slot) => table.itemAt(slot),
    );
  }

  override get ownIdentity(): boolean {
    return this.key !== undefined;
  }

  /** The key function runs in the middle of an edit, and may throw. */
  override restoring(body: () => void): void {
    this.bulk(this.key ? () => allOrNothing(body) : body);
  }

  /** The items that a bulk call brings, by key. Of duplicates the first counts. */
  distinct(operation: string, items: Iterable<T>): Map<unknown, T> {
    const byKey = new Map<unknown, T>();
    for (const item of collect(operation, items)) {
      const key = this.identify(item);
      if (!byKey.has(key)) byKey.set(key, item);
    }
    return byKey;
  }

  /** Adds the item in front of the slot `before`, or moves it there. */
  place(item: T, before: number): boolean {
    const key = this.identify(item);
    const slot = this.slotForPut(key, item);
    return slot === undefined ? this.add(key, item, before) : this.moveSlot(slot, before);
  }

  /** What `add` does. */
  put(item: T): boolean {
    const key = this.identify(item);
    return this.slotForPut(key, item) === undefined && this.add(key, item, END);
  }

  /** What `addAll` does. */
  putAll(items: ReadonlyMap<unknown, T>): boolean {
    const missing: T[] = [];
    for (const [key, item] of items) if (this.slotForPut(key, item) === undefined) missing.push(item);
    this.addRun(missing, END);
    return missing.length > 0;
  }

  /** Looks up an item that is being put, which a set does not replace if its key is present. */
  protected slotForPut(key: unknown, item: T): number | undefined {
    const slot = this.data.slots.get(key);
    if (slot !== undefined && this.observed) this.declare({ type: 'put', item });
    return slot;
  }
}

/** Newest first, and never more than `capacity`. */
export class MruStore<T> extends LinkedSetStore<T> {
  override orderMatters = true;

  constructor(
    key: ((item: T) => unknown) | undefined,
    public capacity: number,
  ) {
    super(key);
  }

  /** Leaves out what would overflow at once, so that a call that ends where it began reports nothing. */
  override distinct(operation: string, items: Iterable<T>): Map<unknown, T> {
    const byKey = super.distinct(operation, items);
    return byKey.size > this.capacity ? new Map([...byKey].slice(0, this.capacity)) : byKey;
  }

  override put(item: T): boolean {
    return this.place(item, this.data.next(END));
  }

  override putAll(items: ReadonlyMap<unknown, T>): boolean {
    return this.gate.didChange(() => {
      for (const [key, item] of items) this.slotForPut(key, item);
      this.arrange(items, this.data.next(END));
      if (items.size > 0) this.dropOverflow();
    });
  }

  override add(key: unknown, item: T, before: number): boolean {
    if (this.size < this.capacity) return super.add(key, item, before);
    if (this.capacity === 0) return false;
    return this.gate.call(() => {
      super.add(key, item, before);
      const table = this.data;
      const added = table.slots.get(key);
      evict(this.gate, () => {
        while (table.size > this.capacity) {
          const last = table.previous(END);
          this.deleteSlot(last === added ? table.previous(last) : last);
        }
      });
      return true;
    });
  }

  setCapacity(capacity: number): boolean {
    this.gate.guard();
    assign(this as MruStore<T>, 'capacity', capacity);
    return this.dropOverflow();
  }

  override dropOverflow(): boolean {
    const excess = this.size - this.capacity;
    if (excess > 0) this.remove(this.capacity, excess, true);
    return excess > 0;
  }
}
