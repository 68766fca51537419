import type { Change } from '../contracts/change.js';
import { rollbackPhase } from '../engine/journal.js';
import { keyedBy } from '../graph/key-table.js';
import type { Part } from '../graph/source.js';
import type { Steps } from '../structures/iterator.js';
import type { LinkedTable } from '../structures/linked-table.js';
import type { Structure } from '../structures/structure.js';
import { Store } from './store.js';

/** The store of the linked sets and maps. It edits by slot, and works out positions only for records. */
export class LinkedStore<K, V, T> extends Store<T, LinkedTable<K, V, T>> {
  /** `identify` turns what callers pass as a key into the table's key. */
  constructor(
    table: LinkedTable<K, V, T>,
    readonly identify: (key: unknown) => K,
    valueAt: (slot: number) => unknown,
  ) {
    super(table);
    this.lookup = {
      has: (key) => table.slots.has(identify(key)),
      peek: (key) => {
        const slot = this.slotOf(key);
        return slot === undefined ? undefined : valueAt(slot);
      },
      delete: (key) => this.deleteSlot(this.slotOf(key)),
      identify,
      createTable: () => keyedBy(identify),
    };
  }

  slotOf(key: unknown): number | undefined {
    return this.data.slots.get(this.identify(key));
  }

  override indexOfKey(key: unknown): number {
    const slot = this.slotOf(key);
    return slot === undefined ? -1 : this.data.positionOf(slot);
  }

  override steps(backward: boolean): Steps<T> {
    return this.data.steps(backward, (slot) => this.data.itemAt(slot));
  }

  override partSteps(part: Part, backward: boolean): Steps<unknown> {
    const table = this.data;
    return table.steps<unknown>(backward, part === 0 ? (slot) => table.keys[slot] : (slot) => table.values[slot]);
  }

  override partSlice(part: Part, from: number, to: number): unknown[] {
    return this.data.sliceColumn<unknown>(part === 0 ? this.data.keys : this.data.values, from, to);
  }

  /** An index that only a bulk edit needed goes again, so that later edits stay O(1). */
  override bulk(body: () => void): void {
    const keepIndex = this.data.index || this.gate.recording;
    this.gate.call(body);
    if (!keepIndex) this.data.dropIndex();
  }

  override replay(changes: readonly Change<T>[], target?: Structure<T>): void {
    this.gate.call(() =>
      this.data.log.during(rollbackPhase === 'edits' ? 'rollback' : 'history', () => super.replay(changes, target)),
    );
  }

  /** Adds an absent key in front of the slot `before`, and says whether it did. */
  add(key: K, value: V, before: number): boolean {
    const table = this.data;
    const trim = this.gate.unwatched && this.gate.calls === 0 && this.gate.policy?.trim;
    // An unobserved map under `keepLast` is an LRU cache, which cannot afford a call to its policy for each put.
    if (trim) {
      table.add(key, value, before);
      trim();
      this.gate.count('insert');
      return true;
    }
    this.gate.guard();
    const index = this.gate.recording ? table.positionOf(before) : -1;
    const slot = table.add(key, value, before);
    this.gate.commit('insert', index >= 0 && { type: 'insert', index, items: [this.recorded(slot)] });
    return true;
  }

  deleteSlot(slot: number | undefined): boolean {
    if (slot === undefined) return false;
    this.gate.guard();
    const table = this.data;
    const items = this.gate.recording && [this.recorded(slot)];
    const index = items ? table.positionOf(slot) : -1;
    table.delete(slot);
    this.gate.commit('remove', items && { type: 'remove', index, items, evicted: this.gate.evicting });
    return true;
  }

  moveSlot(slot: number, before: number): boolean {
    const table = this.data;
    if (slot === before || table.next(slot) === before) return false;
    this.gate.guard();
    const from = this.gate.recording ? table.positionOf(slot) : -1;
    table.moveSlot(slot, before);
    this.gate.commit(
      'move',
      from >= 0 && { type: 'move', from, to: table.positionOf(slot), item: this.recorded(slot) },
    );
    return true;
  }

  setValue(slot: number, value: V): boolean {
    const table = this.data;
    if (Object.is(table.values[slot], value)) {
      if (this.observed) this.declare({ type: 'put', item: table.itemAt(slot) });
      return false;
    }
    this.gate.guard();
    const previous = this.gate.recording && [this.recorded(slot)];
    table.setValue(slot, value);
    const items = previous && [this.recorded(slot)];
    this.gate.commit(
      'replace',
      items && previous && { type: 'replace', index: table.positionOf(slot), items, previous },
    );
    return true;
  }

  /** Inserts items with absent, distinct keys in front of the slot `before`, as one record. */
  addRun(items: T[], before: number): void {
    if (items.length === 0) return;
    this.gate.guard();
    const table = this.data;
    const index = this.gate.recording ? table.positionOf(before) : -1;
    const slots = table.addRun(items, before);
    this.gate.commit(
      'insert',
      index >= 0 && { type: 'insert', index, items: slots.map((slot) => this.recorded(slot)) },
    );
  }

  /** Makes `items` a run that starts where the slot `start` is now. An item already in its place stays untouched. */
  arrange(items: ReadonlyMap<K, T>, start: number): void {
    const table = this.data;
    let cursor = start;
    let missing: T[] = [];
    for (const [key, item] of items) {
      const slot = table.slots.get(key);
      if (slot === undefined) {
        missing.push(item);
        continue;
      }
      this.addRun(missing, cursor);
      missing = [];
      if (slot === cursor) cursor = table.next(slot);
      else this.moveSlot(slot, cursor);
    }
    this.addRun(missing, cursor);
  }

  /** Keeping an entry for each edit would burden the garbage collector, so it is done only if somebody may see it. */
  private recorded(slot: number): T {
    const { observers } = this.gate;
    if (!observers) return this.data.itemAt(slot);
    for (const observer of observers) if (!observer.takesParts) return this.data.itemAt(slot);
    return this.data.passingItemAt(slot);
  }
}
