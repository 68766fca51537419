import { onRollback } from '../engine/journal.js';
import { nameWrite } from '../engine/write-name.js';
import { CountedTree } from '../structures/counted-tree.js';
import type { Ring } from '../structures/ring.js';
import type { Items, Structure } from '../structures/structure.js';
import type { Gate } from './gate.js';
import { RunGate } from './run-gate.js';
import { Store } from './store.js';

/** Copying an item into a tree and back costs about as much as shifting it this many times. */
const SHIFTS_PER_COPY = 32;

/**
 * A store whose structure costs O(n) for an edit inside. Once a bulk call has shifted enough items to pay for it, a
 * tree stands in for the rest of that call.
 */
export class ArrayStore<T> extends Store<T> {
  declare readonly gate: RunGate<T>;
  /** How many more items the open bulk call may shift. */
  private allowance = Infinity;
  private readonly home = this.data;

  constructor(data: Structure<T>) {
    super(data, new RunGate());
  }

  override insert(index: number, items: Items<T>): void {
    this.charge(Math.min(index, this.size - index));
    super.insert(index, items);
  }

  override remove(index: number, count: number, evicted?: boolean): void {
    this.charge(Math.min(index, this.size - index - count));
    super.remove(index, count, evicted);
  }

  override move(from: number, to: number): void {
    this.charge(Math.abs(to - from));
    super.move(from, to);
  }

  override bulk(body: () => void): void {
    const outer = this.data;
    this.gate.call(() => {
      this.allowance = outer === this.home ? SHIFTS_PER_COPY * this.size : Infinity;
      try {
        body();
      } finally {
        this.allowance = Infinity;
        if (this.data !== outer) this.comeBack();
      }
    });
  }

  private charge(shifts: number): void {
    if (this.allowance === Infinity) return;
    this.allowance -= shifts;
    if (this.allowance < 0) this.leave();
  }

  // A rollback runs this bracket backwards, and so gets a tree too.

  private leave(): void {
    this.allowance = Infinity;
    this.data = new CountedTree<T>().load(this.toArray());
    onRollback(() => this.comeBack());
  }

  private comeBack(): void {
    overwrite(this.home, this.toArray());
    this.data = this.home;
    onRollback(() => this.leave());
  }
}

function overwrite<T>(structure: Structure<T>, items: T[]): void {
  const common = Math.min(structure.size, items.length);
  structure.remove(common, structure.size - common);
  structure.insert(common, items.splice(common));
  structure.replace(0, items);
}

/**
 * `insert` at the end of a ring. Appending is the commonest edit of all, so even a watched one skips the store. Each
 * caller tries `countIfPlain` itself: done here, a queue is half as slow again once other lists have been observed.
 */
export function append<T>(operation: string, gate: Gate<T>, ring: Ring<T>, item: T): void {
  nameWrite(operation);
  gate.guard();
  ring.push(item);
  gate.commit('insert', gate.recording && { type: 'insert', index: ring.size - 1, items: [item] });
}
