import { UnsupportedOperationError } from '../contracts/errors.js';
import { rollbackPhase, savepoint, withoutJournal } from '../engine/journal.js';
import { transaction } from '../engine/transaction.js';
import { type Items, moveByReinserting, reorderByReplacing, type Structure } from '../structures/structure.js';
import { Store } from './store.js';

/** What a user's list can do, one item at a time. */
export interface ItemAccess<T> {
  size(): number;
  get(index: number): T;
  set?: ((index: number, item: T) => unknown) | undefined;
  insert?: ((index: number, item: T) => unknown) | undefined;
  removeAt?: ((index: number) => unknown) | undefined;
}

/** Runs `step` for each offset. If one throws, `undo` takes back those before it. */
function stepByStep(count: number, step: (offset: number) => unknown, undo: (offset: number) => unknown): void {
  let done = 0;
  try {
    for (; done < count; done++) step(done);
  } catch (error) {
    while (done > 0) undo(--done);
    throw error;
  }
}

class Itemwise<T> implements Structure<T> {
  /** Whether one of the user's primitives is running. */
  busy = false;

  /** Asked late: a subclass's own fields do not exist yet when this is built. */
  constructor(readonly access: () => ItemAccess<T>) {}

  get size(): number {
    return this.access().size();
  }

  get(index: number): T {
    return this.access().get(index);
  }

  slice(from: number, to: number): T[] {
    return Array.from({ length: to - from }, (_, offset) => this.get(from + offset));
  }

  insert(index: number, items: Items<T>): void {
    const insert = this.require('insert');
    stepByStep(
      items.length,
      (offset) => insert(index + offset, items[offset]),
      (offset) => this.require('removeAt')(index + offset),
    );
  }

  remove(index: number, count: number): void {
    const removeAt = this.require('removeAt');
    const items = this.slice(index, index + count);
    // Last first, which is cheapest for a list on an array.
    stepByStep(
      count,
      (done) => removeAt(index + count - 1 - done),
      (done) => this.require('insert')(index + count - 1 - done, items[count - 1 - done]),
    );
  }

  replace(index: number, items: Items<T>): void {
    const set = this.require('set');
    const previous = this.slice(index, index + items.length);
    stepByStep(
      items.length,
      (offset) => set(index + offset, items[offset]),
      (offset) => set(index + offset, previous[offset]),
    );
  }

  move(from: number, to: number): void {
    const { insert, removeAt } = this.access();
    if (insert && removeAt) {
      moveByReinserting(this, from, to);
      return;
    }
    const length = Math.abs(to - from) + 1;
    const rotation = Array.from({ length }, (_, offset) => (offset + (from < to ? 1 : length - 1)) % length);
    this.reorder(Math.min(from, to), rotation);
  }

  reorder(index: number, order: readonly number[]): void {
    reorderByReplacing(this, index, order);
  }

  private require<N extends 'set' | 'insert' | 'removeAt'>(name: N): NonNullable<ItemAccess<T>[N]> {
    const primitive = this.access()[name];
    if (!primitive) throw new UnsupportedOperationError(`${name}: this list does not implement it`);
    return ((...args: never[]) => {
      const { busy } = this;
      this.busy = true;
      try {
        // The storage may be a collection of ours. Undoing the list's edit undoes that one's too.
        withoutJournal(() => (primitive as (...args: never[]) => void)(...args));
      } finally {
        this.busy = busy;
      }
    }) as NonNullable<ItemAccess<T>[N]>;
  }
}

/** The store behind the skeleton classes. A primitive may call another; that is part of the same edit. */
export class ItemwiseStore<T> extends Store<T, Itemwise<T>> {
  constructor(createAccess: () => ItemAccess<T>) {
    let access: ItemAccess<T> | undefined;
    super(
      new Itemwise(() => {
        access ??= createAccess();
        return access;
      }),
    );
  }

  override get readOnly(): boolean {
    const { set, insert, removeAt } = this.data.access();
    return !(set || insert || removeAt);
  }

  override insert(index: number, items: Items<T>): void {
    if (this.data.busy) this.data.insert(index, items);
    else if (this.isReversible('insert')) this.gate.call(() => super.insert(index, items));
    else this.oneByOne(items.length, (offset) => super.insert(index + offset, [items[offset]]));
  }

  override remove(index: number, count: number, evicted?: boolean): void {
    if (this.data.busy) this.data.remove(index, count);
    else if (this.isReversible('removeAt')) this.gate.call(() => super.remove(index, count, evicted));
    else this.oneByOne(count, () => super.remove(index, 1, evicted));
  }

  override replace(index: number, items: Items<T>): void {
    if (this.data.busy) this.data.replace(index, items);
    else this.gate.call(() => super.replace(index, items));
  }

  /** Unlike our own structures, a user's may refuse an edit half-way through. */
  override bulk(body: () => void): void {
    const { insert, removeAt } = this.data.access();
    this.gate.call(rollbackPhase === 'edits' || !insert !== !removeAt ? body : () => transaction(body));
  }

  /** An edit that the list cannot make at all counts as reversible, and is refused in the usual way. */
  private isReversible(primitive: 'insert' | 'removeAt'): boolean {
    const access = this.data.access();
    return !access[primitive] || !!(access.insert && access.removeAt);
  }

  /** What cannot be taken back must be reported as far as it got. */
  private oneByOne(count: number, edit: (offset: number) => void): void {
    if (savepoint) {
      throw new UnsupportedOperationError('transaction: a list needs both insert and removeAt to be rolled back');
    }
    this.gate.call(() => {
      for (let offset = 0; offset < count; offset++) edit(offset);
    });
  }
}
