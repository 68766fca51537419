import { checkFunction } from '../contracts/checks.js';
import { withoutMinusZero } from '../contracts/order.js';
import type { Comparator } from '../contracts/sequence.js';
import { nameWrite } from '../engine/write-name.js';
import { type KeyTable, keyedBy } from '../graph/key-table.js';
import type { Lookup, Part } from '../graph/source.js';
import { sameEntry } from '../structures/entry.js';
import { DONE, type Steps } from '../structures/iterator.js';
import { SortedTable } from '../structures/sorted-table.js';
import { sortedOrder } from '../structures/sorting.js';
import { Store } from './store.js';

/** The positions that a loop may visit. */
export interface Extent {
  readonly offset: number;
  readonly size: number;
}

/** The store of `TreeSet` and `TreeMap`. All comparisons of a call come before its first edit. */
export class SortedStore<K, V, T> extends Store<T, SortedTable<K, V, T>> implements Extent {
  readonly offset = 0;

  constructor(comparator: Comparator<K> | undefined, isMap: boolean) {
    if (comparator !== undefined) checkFunction('comparator option', comparator);
    super(new SortedTable(comparator, isMap));
    if (isMap) this.equality = sameEntry as (a: T, b: T) => boolean;
    const lookup: Lookup<K, V> = {
      has: (key) => this.data.offsetIn('has', this.data.leafFor('has', key), key) >= 0,
      peek: (key) => this.peek(key),
      delete: (key) => this.delete(key),
      compare: this.data.compare,
      // In natural order, keys are equal exactly when their primitive values are.
      createTable: () => (comparator ? comparingTable(comparator) : keyedBy((key) => key?.valueOf())),
    };
    this.lookup = lookup as Lookup;
  }

  override get ownIdentity(): boolean {
    // In natural order, only dates are objects.
    return this.data.comparator !== undefined || typeof this.data.tree.root.items[0] === 'object';
  }

  override indexOfKey(key: unknown): number {
    return Math.max(-1, this.data.search('indexOf', key as K));
  }

  peek(key: K): V | undefined {
    const table = this.data;
    const leaf = table.leafFor('get', key);
    const offset = table.offsetIn('get', leaf, key);
    return offset < 0 ? undefined : table.valueIn(leaf, offset);
  }

  /** Adds a set's element, and says whether it was absent. */
  add(key: K): boolean {
    const found = this.data.search('add', key);
    if (found < 0) this.insert(~found, [withoutMinusZero(key) as unknown as T]);
    else this.overwrite(found, key, key as unknown as V);
    return found < 0;
  }

  /** Sets a map's value, and returns the old one. */
  put(operation: string, given: K, value: V): V | undefined {
    const key = withoutMinusZero(given);
    nameWrite(operation);
    const table = this.data;
    const leaf = table.leafFor(operation, key);
    const offset = table.offsetIn(operation, leaf, key);
    // Unobserved, an edit needs neither its position nor an entry.
    const { plain } = this.gate;
    if (offset < 0) {
      if (plain) {
        table.tree.insertAt(leaf, ~offset, [key], [value]);
        this.gate.count('insert');
      } else this.insert(table.tree.startOf(leaf) + ~offset, [table.itemOf(key, value)]);
      return undefined;
    }
    const old = table.valueIn(leaf, offset);
    if (!plain) this.overwrite(table.tree.startOf(leaf) + offset, key, value);
    else if (!Object.is(old, value)) {
      table.setValueIn(leaf, offset, value);
      this.gate.count('replace');
    }
    return old;
  }

  delete(key: K): boolean {
    const table = this.data;
    const leaf = table.leafFor('delete', key);
    const offset = table.offsetIn('delete', leaf, key);
    if (offset < 0) return false;
    if (this.gate.plain) {
      table.forgetEntry(leaf.items[offset]);
      table.tree.removeAt(leaf, offset, 1);
      this.gate.count('remove');
    } else this.remove(table.tree.startOf(leaf) + offset, 1);
    return true;
  }

  /** Of equal keys the first stays, with the last value. Neighbours go in as one record. */
  putAll(operation: string, keys: readonly K[], values: readonly V[]): boolean {
    const table = this.data;
    const edits: { found: number; key: K; value: V }[] = [];
    for (const index of sortedOrder(operation, keys, table.compare)) {
      const last = edits.at(-1);
      if (last && !table.compare(last.key, keys[index])) last.value = values[index];
      else
        edits.push({
          found: table.search(operation, keys[index]),
          key: withoutMinusZero(keys[index]),
          value: values[index],
        });
    }
    return this.gate.didChange(() => {
      let added = 0;
      for (let next = 0; next < edits.length; ) {
        const { found, value } = edits[next];
        const start = next++;
        if (found < 0) {
          while (edits[next]?.found === found) next++;
          const run = edits.slice(start, next);
          this.insertRun(~found + added, run);
          added += run.length;
        } else this.overwrite(found + added, edits[start].key, value);
      }
    });
  }

  override steps(backward: boolean, extent: Extent = this): Steps<T> {
    return this.stepsByKey(backward, extent, (index) => this.data.get(index));
  }

  override partSteps(part: Part, backward: boolean, extent: Extent = this): Steps<unknown> {
    return this.stepsByKey(backward, extent, (index) => this.partAt(part, index));
  }

  override partSlice(part: Part, from: number, to: number): unknown[] {
    return Array.from({ length: to - from }, (_, offset) => this.partAt(part, from + offset));
  }

  /** Puts an item whose key is at `position`. A map takes its value, and a set keeps its own element. */
  private overwrite(position: number, key: K, value: V): void {
    const table = this.data;
    if (table.isMap && !Object.is(table.valueAt(position), value)) {
      this.replace(position, [table.itemOf(table.tree.get(position), value)]);
    } else if (this.observed) this.declare({ type: 'put', item: table.itemOf(key, value) });
  }

  private partAt(part: Part, index: number): unknown {
    return part === 0 ? this.data.tree.get(index) : this.data.valueAt(index);
  }

  private insertRun(index: number, run: readonly { key: K; value: V }[]): void {
    const table = this.data;
    if (this.gate.plain) {
      const keys = run.map(({ key }) => key);
      table.tree.insert(index, keys, table.isMap ? run.map(({ value }) => value) : undefined);
      this.gate.count('insert');
      return;
    }
    const items = run.map(({ key, value }) => table.itemOf(key, value));
    this.insert(index, items);
  }

  /** Steps by position, and after an edit finds its place again by the key visited last. */
  private stepsByKey<R>(backward: boolean, extent: Extent, read: (index: number) => R): Steps<R> {
    const table = this.data;
    let shifts = -1;
    let index = 0;
    let last: K;
    return () => {
      const { offset, size } = extent;
      if (shifts < 0) index = backward ? offset + size - 1 : offset;
      else if (shifts === this.gate.shifts) index += backward ? -1 : 1;
      else index = table.countBelow('next', last, !backward) - +backward;
      shifts = this.gate.shifts;
      if (index < offset || index >= offset + size) return DONE;
      last = table.tree.get(index);
      return read(index);
    };
  }
}

function comparingTable<K, W>(comparator: Comparator<K>): KeyTable<K, W> {
  const table = new SortedTable<K, W, unknown>(comparator, true);
  const search = (key: K): number => table.search('watchKey', key);
  return {
    get(key) {
      const found = search(key);
      return found < 0 ? undefined : table.valueAt(found);
    },
    set(key, value) {
      const found = search(key);
      if (found < 0) table.tree.insert(~found, [key], [value]);
      else table.replace(found, [[key, value]]);
    },
    delete(key) {
      const found = search(key);
      if (found >= 0) table.remove(found, 1);
    },
  };
}
